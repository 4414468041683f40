//! The SL060's card commands, as frames on the air.

use tagcore_model::card::{classic, ultralight};

use crate::activate::{CASCADE_TAG, REQA, WUPA};
use crate::serve::reader::Reader;
use crate::serve::reader::fault::Fault;
use crate::serve::reader::mifare::opcode::*;
use crate::sl060::codes::Command::{self, *};
use crate::sl060::codes::Status;

const AUTHENTICATE_3DES: [u8; 2] = [0x1A, 0x00];
const MORE: u8 = 0xAF;
const FIRST_KEY_PAGE: u8 = 0x2C;

type Outcome = Result<Vec<u8>, Fault>;

/// The status that a command's section of the manual names for its failure.
pub(super) fn failure(command: Command) -> Status {
    match command {
        Authenticate | UltralightCChallenge | UltralightCAnswer => Status::KEY_REFUSED,
        ReadBlock | ReadPurse | RestorePurse => Status::READ_FAILED,
        WriteBlock | InitPurse | DecreasePurse | IncreasePurse | TransferPurse | WritePage | UltralightCSetKey => {
            Status::WRITE_FAILED
        }
        GetAts | RequestDesfire => Status::WRITE_FAILED,
        _ => Status::FAILED,
    }
}

/// `None` if the data does not fit the command. Nothing is sent then.
pub(super) fn execute(reader: &mut Reader, command: Command, data: &[u8]) -> Option<Outcome> {
    Some(match (command, data) {
        (Request, &[code @ (REQA | WUPA)]) => reader.request(code).map(Vec::from),
        // Clients of this protocol's other readers add the length of the UID.
        (Anticollision, [] | [0x04]) => reader.anticollision().map(Vec::from),
        (Select, &[a, b, c, d]) => reader.select([a, b, c, d]).map(|sak| vec![sak]),
        (Select, _) if data.len() == 7 => reader.select_card(&[&[CASCADE_TAG], data].concat()).map(|sak| vec![sak]),
        (SelectUltralight, []) => select_double(reader),
        (RequestDesfire, &[code @ (REQA | WUPA)]) => request_desfire(reader, code),
        (GetAts, []) => reader.rats(),
        (Exchange, [_, ..]) => reader.apdu(data),
        (ReadBlock, &[block]) => read(reader, block).map(Vec::from),
        (ReadPurse, &[block]) => read_purse(reader, block),
        (UltralightCChallenge, []) => token(reader, &AUTHENTICATE_3DES, MORE),
        _ => execute_without_answer(reader, command, data)?.map(|()| Vec::new()),
    })
}

fn execute_without_answer(reader: &mut Reader, command: Command, data: &[u8]) -> Option<Result<(), Fault>> {
    Some(match (command, data) {
        (Halt, []) => reader.halt(),
        (Authenticate, &[kind @ (AUTHENTICATE_A | AUTHENTICATE_B), block, ref key @ ..]) => {
            let uid = reader.uid().last_chunk().copied().unwrap_or_default();
            reader.authenticate([kind, block], key.try_into().ok()?, uid)
        }
        (WriteBlock, [block, content @ ..]) if content.len() == 16 => reader.write_block(*block, content),
        (InitPurse, &[block, a, b, c, d]) => {
            reader.write_block(block, &classic::value_block(i32::from_le_bytes([a, b, c, d]), block))
        }
        (DecreasePurse | IncreasePurse, &[block, a, b, c, d]) => {
            let opcode = if command == DecreasePurse { DECREMENT } else { INCREMENT };
            reader.calculate(opcode, block, &[a, b, c, d]).and_then(|()| reader.order(&[TRANSFER, block]))
        }
        (RestorePurse, &[block]) => reader.calculate(RESTORE, block, &[0; 4]),
        (TransferPurse, &[block]) => reader.order(&[TRANSFER, block]),
        (WritePage, &[page, a, b, c, d]) => reader.order(&[WRITE_PAGE, page, a, b, c, d]),
        (UltralightCAnswer, _) if data.len() == 16 => token(reader, &[&[MORE], data].concat(), 0x00).map(drop),
        (UltralightCSetKey, _) => {
            let stored = ultralight::reorder_key(data.try_into().ok()?);
            let mut pages = stored.chunks(4).zip(FIRST_KEY_PAGE..);
            pages.try_for_each(|(part, page)| reader.order(&[&[WRITE_PAGE, page], part].concat()))
        }
        _ => return None,
    })
}

/// Selects a card with a seven-byte UID, and returns that.
fn select_double(reader: &mut Reader) -> Outcome {
    reader.select_card(&[])?;
    Some(reader.uid().to_vec()).filter(|uid| uid.len() == 7).ok_or(Fault::Refusal)
}

fn request_desfire(reader: &mut Reader, code: u8) -> Outcome {
    reader.request(code)?;
    Ok([select_double(reader)?, reader.rats()?].concat())
}

fn read(reader: &mut Reader, block: u8) -> Result<[u8; 16], Fault> {
    reader.ask(&[READ, block])?.try_into().map_err(|_| Fault::Refusal)
}

fn read_purse(reader: &mut Reader, block: u8) -> Outcome {
    Ok(classic::parse_value(&read(reader, block)?).ok_or(Fault::Refusal)?.to_le_bytes().into())
}

/// A step of a 3DES authentication, whose answer is `first` and a token.
fn token(reader: &mut Reader, request: &[u8], first: u8) -> Outcome {
    let answer = reader.ask(request)?;
    answer.strip_prefix(&[first]).filter(|token| token.len() == 8).map(Vec::from).ok_or(Fault::Refusal)
}
