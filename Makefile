# Each target first installs the tools that it lacks, or says what to install.

SIMULATOR := cargo verilator c++
LIBNFC := nfc-list nfc-anticol mifare-classic-format
SYNTHESIS := yosys nextpnr-ice40 icepack
LINTERS := cargo-fmt cargo-clippy
PYTHON_TOOLS := tools/released-api tools/released-tests

.PHONY: demo flash test lint released formats-alone area boards examples install-check bench-streaming schematic slurm bench
.PHONY: prove sweeps formal faults coverage fuzz verify

demo:
	@sh tools/require $(SIMULATOR)
	cargo run --locked -p tagcore -- demo

# From a checkout to a working tag. FLAGS takes more options, such as --uid.
BOARD := icebreaker
CHIP := sle66r01pn
flash:
	@sh tools/require $(SIMULATOR) $(SYNTHESIS) iceprog
	cargo run --locked -p tagcore -- flash --board $(BOARD) --chip $(CHIP) $(FLAGS)

test: lint
	@sh tools/require $(LIBNFC) $(SYNTHESIS) iceprog openFPGALoader ngspice iverilog tshark vcd2fst z3
	cargo test --locked

lint: target/venv/installed
	@sh tools/require $(SIMULATOR) $(LINTERS)
	cargo fmt --all --check
	cargo clippy --locked --all-targets -- -D warnings
	target/venv/bin/ruff check --no-cache tests
	target/venv/bin/ruff format --no-cache --check tests
	target/venv/bin/ruff check --no-cache $(PYTHON_TOOLS)
	target/venv/bin/ruff format --no-cache --check --line-length 120 $(PYTHON_TOOLS)
	target/venv/bin/mypy --cache-dir target/mypy --scripts-are-modules --disallow-untyped-defs $(PYTHON_TOOLS)

# The release's own tests, on today's crates and command. `make test` holds its API and its files, in tests/released/.
released:
	@sh tools/require $(SIMULATOR) git python3 iverilog tshark vcd2fst
	tools/released-tests

# tagcore-formats needs no other crate of ours than the model, and no Verilator.
formats-alone:
	@sh tools/require cargo
	test "$$(cargo tree --locked -p tagcore-formats --prefix none | grep -o '^tagcore[a-z-]*' | sort -u | xargs)" = \
	    "tagcore-formats tagcore-model"
	VERILATOR=false CXX=false cargo check --locked -p tagcore-formats

# nfcpy, which the tests run, and the linters for Python.
target/venv/installed: tests/cli/readers/requirements.txt
	@sh tools/require python3-venv
	python3 -m venv --clear target/venv
	target/venv/bin/pip install --quiet --disable-pip-version-check --requirement $<
	touch $@

# Logic cells, block RAMs and Fmax of each core on an iCE40 UP5K.
area:
	@sh tools/require $(SIMULATOR) $(SYNTHESIS)
	cargo test --locked --test rtl -- --quiet --nocapture synthesis::area

# Builds every chip for every board, and runs scripts on the bitstreams.
boards:
	@sh tools/require $(SIMULATOR) $(SYNTHESIS) iceprog openFPGALoader
	TAGCORE_EFFORT=2 cargo test --locked --test cli -- --nocapture board::

# The two examples, which `make test` runs too.
examples:
	@sh tools/require $(SIMULATOR) iverilog
	cargo run --locked -p tagcore-model --example reader
	cargo test --locked --test cli -- --nocapture installing::the_verilog_example

# Installs from git and from the packaged crates, and tries each outside the checkout. FLAGS goes to `cargo install`.
install-check:
	@sh tools/require $(SIMULATOR) $(SYNTHESIS) git
	sh tools/try-install $(FLAGS)

bench-streaming:
	@sh tools/require $(SIMULATOR)
	cargo bench --locked -p tagcore --bench streaming

schematic:
	@sh tools/require $(SIMULATOR)
	TAGCORE_REDRAW=1 cargo test --locked --test rtl -- board::drawings

# Tries tools/verify.sbatch on a one-node Slurm of its own. It needs root.
slurm:
	@sh tools/require $(SIMULATOR) slurmctld slurmd sbatch munged ip
	cargo build --locked -p tagcore
	sh tools/try-slurm "$${CARGO_TARGET_DIR:-target}/debug/tagcore"

bench:
	@sh tools/require $(SIMULATOR)
	cargo bench --locked --bench speed

# Every long run. It takes hours, and `make test` has a sample of each part.
prove: sweeps formal coverage fuzz verify boards faults

# The random tests EFFORT times as long as in `make test`, power cuts among them. Finer tears, the front end's corners, the
# scripts at every tick rate, and half a minute of lighting clock by clock.
EFFORT := 100
sweeps:
	@sh tools/require $(SIMULATOR) $(SYNTHESIS) ngspice
	TAGCORE_EFFORT=$(EFFORT) cargo test --locked --test rtl -- --nocapture --skip formal:: --skip measures:: --skip synthesis::

formal:
	@sh tools/require $(SIMULATOR) yosys z3
	TAGCORE_EFFORT=2 cargo test --locked --test rtl -- formal::

SEED := 2
faults:
	@sh tools/require $(SIMULATOR) yosys
	TAGCORE_MEASURE=$(SEED) cargo test --locked --test rtl -- --show-output measures::the_tests_catch

coverage:
	@sh tools/require $(SIMULATOR)
	TAGCORE_MEASURE=1 cargo test --locked --test rtl -- --show-output measures::the_tests_reach

# For each parser.
FUZZ_SECONDS := 90
fuzz:
	sh tools/fuzz $(FUZZ_SECONDS)

FRAMES := 1000000
verify:
	@sh tools/require $(SIMULATOR)
	cargo run --locked --release -p tagcore -- verify --frames $(FRAMES) --failures target/verify
