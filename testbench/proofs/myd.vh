// The rules of docs/my-d.md. MOVE is 1 for the move, and 0 for the lean chip.

localparam CELLS = 160;
`ifndef AT_PASSWORD
// The lean chip has none of these, and no rule below looks at them.
`define AT_PASSWORD 0
`define AT_RETRY_COUNT 0
`define VAR_IN_FORCE 0
`endif
`define CELL(at) cells[8 * (at) +: 8]
assign shown_cell = address < CELLS ? `CELL(address) : any_byte;
assign port_data = any_byte;
wire assumed = 1;

wire [7:0] length = work[`VAR_LENGTH], state = work[`VAR_STATE], home = work[`VAR_HOME];
wire [7:0] in_force = work[`VAR_IN_FORCE], cptwr_block = work[`VAR_PAGE], command = work[`VAR_REQUEST];
wire [7:0] config_byte = `MOVE ? `CELL(9) : 0, lock0 = `CELL(10), lock5 = `CELL('h93), retries = `CELL(`AT_RETRY_COUNT);

// SP-WR and SP-W as they stood at wake-up, until the reader has sent the password.
reg [1:0] protection;
reg wrong_guess = 0;
wire sends_acs = `MOVE && request_ends && command == 'hB2;
wire right = {work[`VAR_REQUEST + 4], work[`VAR_REQUEST + 3], work[`VAR_REQUEST + 2], work[`VAR_REQUEST + 1]} == cells[8 * `AT_PASSWORD +: 32];
always @(posedge clk) begin
    if (send && length == 0) protection <= config_byte[2:1];
    if (sends_acs && right) protection <= 0;
    wrong_guess <= !listen && (wrong_guess || sends_acs && !right);
end

// A one for each block from 00h on that refuses a write.
wire [63:0] locked = `MOVE ? {27'h7FFFFFF, &lock5[3:0], cells[8 * 'h90 +: 20], `CELL(11), lock0[7:3], &lock0[2:0], 2'b11}
                           : {48'hFFFFFFFFFFFF, `CELL(11), lock0[7:3], &lock0[2:0], 2'b11};
`define WRITABLE(number) (number < 64 && !locked[number] && (number < 'h10 || protection == 0))
wire [7:0] block = address >> 2;
wire decrements = command == 'hD0 && block[7:1] == 'h22 >> 1 && !protection[1];
wire sets_password = command == 'hB1 && block == `AT_PASSWORD >> 2 && protection == 0;
wire counts_guess = command == 'hB2 && address == `AT_RETRY_COUNT && retries < config_byte[6:4] && (!wrong_guess || data == retries + 1);
wire holds_no_protected_write = !latch || `WRITABLE(block) || `MOVE && (decrements || sets_password || counts_guess);

wire set_only = block == 2 || block == 3 || block == 'h24;
wire needs_anti_tearing = set_only || `MOVE && address >= `AT_PASSWORD;
wire holds_lock_and_otp_bits_never_clear = !(latch && set_only) || (shown_cell & ~data) == 0;

wire [31:0] static_frozen = {{6{lock0[2]}}, {6{lock0[1]}}, lock0[0], 3'b0, {8{config_byte[0] || !`MOVE}}, 8'hFF};
wire [31:0] dynamic_frozen = {12'hF0F, {5{lock5[3]}}, {5{lock5[2]}}, {5{lock5[1]}}, {5{lock5[0]}}};
wire [31:0] frozen = block == 2 ? static_frozen : block == 'h24 ? dynamic_frozen : 0;
wire holds_frozen_bits_never_change = !latch || ((shown_cell ^ data) & frozen[8 * address[1:0] +: 8]) == 0;

wire reaches_a_lock_write = latch && block == 2 && data != shown_cell;
wire reaches_a_write_with_the_password = latch && (!`MOVE || block == 'h10 && config_byte[1]);

localparam HALT = 1, CPTWR_DATA = 5;
wire chip_cleared = wrong_guess;
wire chip_invariant = length <= 21 && state <= CPTWR_DATA && home <= HALT && !wrong_guess
    && (!`MOVE || state <= HALT || (protection & ~in_force[2:1]) == 0) && (state != CPTWR_DATA || `WRITABLE(cptwr_block));
