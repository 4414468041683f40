//! `tagcore serve nfcpy`.

use clap::Args;
use tagcore::Error;
use tagcore::serve::{Follower, Leader, Reader, Stop, lead, nfcpy};
use tagcore::sim::{Engine, EngineKind};

use super::field::{Field, FieldOptions, reader};
use crate::cli::console::tell;
use crate::cli::options::set_nonces;

/// The far end of nfcpy's UDP device, on 127.0.0.1
#[derive(Args)]
#[command(after_help = "Example:\n  tagcore serve nfcpy --chip {chip} --port 54321 &\n  python3 -c \"import nfc; \
    print(nfc.ContactlessFrontend('udp:127.0.0.1:54321').connect(rdwr={'on-connect': lambda tag: False}))\"")]
#[command(mut_arg("board_port", |arg| arg.long("board-port")))]
pub struct Nfcpy {
    #[command(flatten)]
    field: FieldOptions,
    /// The UDP port; 0 is any that is free
    #[arg(long, value_name = "N", default_value_t = 54321)]
    port: u16,
}

impl Nfcpy {
    pub fn execute(self) -> Result<(), Error> {
        let field = self.field.prepare(None, None)?;
        if field.is_lockstep() { self.ahead_of_rtl(field) } else { field.serve(|reader| self.listen(reader, || false)) }
    }

    fn listen(&self, reader: Reader, has_failed: impl Fn() -> bool) -> Result<(), Error> {
        let stop = Stop::heed();
        let server = nfcpy::Nfcpy::bind(reader, self.port)?;
        tell(format!("Ready, until Ctrl-C. nfcpy's device is udp:{}", server.address()));
        server.serve(|| stop.is_requested() || has_failed())
    }

    /// The model answers. The field's own engine follows in a thread, and is the one that is saved.
    fn ahead_of_rtl(&self, field: Field) -> Result<(), Error> {
        tell("nfcpy cannot wait for the RTL, so the model answers, and the RTL checks every exchange just behind it.");
        let tags = field.tags.clone();
        let mut model = Engine::new(EngineKind::Model, &tags)?;
        set_nonces(&field.nonces, &mut model)?;
        let answer =
            |leader: Leader| self.listen(reader(&mut model, &tags)?.followed_by(leader.steps), leader.has_failed);
        lead(answer, |follower: Follower| field.simulate(|engine| follower.run(engine)))
    }
}
