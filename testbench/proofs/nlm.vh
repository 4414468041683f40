// The rules of docs/nlm0011.md, in NFC mode. Its lock bits lock by going from 1 to 0.

localparam CELLS = `MEMORY_SIZE;
`define CELL(at) cells[8 * (at) +: 8]
assign shown_cell = address < CELLS ? `CELL(address) : any_byte;
assign port_data = port[2:0] == 4 ? 0 : any_byte;
wire assumed = 1;

// The codes that the reader has sent, in requests before this one.
reg [2:1] sent = 0, sending = 0;
`define SENDS(number) (work[`VAR_REQUEST + 1] == 'h21 && work[`VAR_REQUEST + 11] == number && {work[`VAR_REQUEST + 14][3:0], work[`VAR_REQUEST + 13], work[`VAR_REQUEST + 12]} == cells[32 * number +: 20])
always @(posedge clk) begin
    if (request_ends) sending <= {`SENDS('h03), `SENDS('h0C)};
    if (listen) {sent, sending} <= {sent | sending, 2'b0};
end

wire [7:0] block = address >> 2, service_locks = `CELL('h42), assignment = `CELL('h2C) & 'h0F;
wire [7:0] area_2_end = assignment >= 5 && assignment <= 9 ? assignment : 4;
wire [31:0] locks = cells[32 * 'h11 +: 32];
wire to_block = block <= 'h0C && locks[2 * block[3:0] +: 2] == 2'b10 && (sent[1] || sent[2] && block < area_2_end);
wire to_register = address == 'h3F && service_locks[7:6] == 2'b10 || address == 'h43 && service_locks[5:4] == 2'b10;
wire to_lock = block == 'h11 || address == 'h42;
wire holds_no_protected_write = !latch || to_block || to_register || to_lock;
wire holds_lock_and_otp_bits_never_clear = !(latch && to_lock) || (data & ~shown_cell) == 0;
wire needs_anti_tearing = block == 'h03 || block >= 'h0C;

wire reaches_a_lock_write = latch && to_lock && data != shown_cell;
wire reaches_a_write_with_code_2 = latch && block == 8 && !sent[1];

wire [3:0] chip_cleared = {sent, sending};
wire chip_invariant = work[`VAR_END] <= 144 && (work[`VAR_PRESENTED][1:0] & ~sent) == 0 && sending == 0;
