// The rules of docs/iso15693.md, for a tag of at most BLOCKS blocks.

localparam TABLES = 165, CELLS = 512, A = 12, L = 8;
reg [3:0] plane;
always @(posedge clk) if (put && port[0]) plane <= data[3:0];
wire [11:0] full_address = {plane, address};
// Only the planes of the locks and of the system are kept.
`define SYSTEM(at) cells[8 * (256 + at) +: 8]
assign shown_cell = plane[3:1] == 4 ? cells[8 * {plane[0], address} +: 8] : any_byte;
assign port_data = any_byte;
wire [7:0] last_block = `SYSTEM(12);
wire assumed = last_block < `BLOCKS;

wire to_block = plane < 8 && address <= last_block && cells[8 * address +: 8] == 0;
wire to_register = plane == 9 && (address == 8 && `SYSTEM(10) == 0 || address == 9 && `SYSTEM(11) == 0);
wire to_lock = plane == 8 && address <= last_block || plane == 9 && (address == 10 || address == 11);
wire holds_no_protected_write = !latch || to_block || to_register || to_lock;
wire holds_lock_and_otp_bits_never_clear = !(latch && to_lock) || data == 1;
wire needs_anti_tearing = plane >= 8;

wire reaches_a_lock_write = latch && to_lock;
wire reaches_the_last_byte = latch && plane == 7 && address == `BLOCKS - 1;

wire chip_cleared = 0;
wire chip_invariant = work[145] <= 144 && plane == 9;
