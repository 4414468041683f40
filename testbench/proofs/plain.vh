// The rules of docs/iso15693.md, for a tag of at most BLOCKS blocks.

localparam CELLS = 512, LOCKS = `AT_LOCKED_BLOCKS >> 8, SYSTEM = `AT_UID >> 8;
// Only the planes of the locks and of the system are kept.
`define CELL(at) cells[8 * ((at) - `AT_LOCKED_BLOCKS) +: 8]
assign shown_cell = plane == LOCKS || plane == SYSTEM ? cells[8 * {plane[0], address} +: 8] : any_byte;
assign port_data = any_byte;
wire [7:0] last_block = `CELL(`AT_LAST_BLOCK);
wire assumed = last_block < `BLOCKS;

wire to_block = plane < LOCKS && address <= last_block && cells[8 * address +: 8] == 0;
wire to_register = full_address == `AT_DSFID && `CELL(`AT_DSFID_LOCKED) == 0
    || full_address == `AT_AFI && `CELL(`AT_AFI_LOCKED) == 0;
wire to_lock = plane == LOCKS && address <= last_block || full_address == `AT_DSFID_LOCKED || full_address == `AT_AFI_LOCKED;
wire holds_no_protected_write = !latch || to_block || to_register || to_lock;
wire holds_lock_and_otp_bits_never_clear = !(latch && to_lock) || data == 1;
wire needs_anti_tearing = plane >= LOCKS;

wire reaches_a_lock_write = latch && to_lock;
wire reaches_the_last_byte = latch && plane == LOCKS - 1 && address == `BLOCKS - 1;

wire chip_cleared = 0;
wire chip_invariant = work[`VAR_END] <= 144 && plane == SYSTEM;
