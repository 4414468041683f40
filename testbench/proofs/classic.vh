// The rules of docs/classic.md and of the data sheets' tables 7 and 8, for the chip whose regions are given. Frames are
// seen as the cipher has deciphered them.

localparam LAST_BLOCK = `LENGTH_BLOCKS / 16 - 1, SYSTEM = `AT_CONSTANTS >> 8;
localparam HALT = 1, READY2 = 3, AWAITING_TOKEN = 5, AUTHENTICATED = 6, AWAITING_DATA = 7, AWAITING_OPERAND = 8;
localparam READ = 'h30, AUTH_A = 'h60, AUTH_B = 'h61, TRANSFER = 'hB0, DECREMENT = 'hC0, INCREMENT = 'hC1, RESTORE = 'hC2;
`define TRAILER_OF(at) (at | (at < 8'h80 ? 8'd3 : 8'd15))

wire [7:0] length = work[`VAR_LENGTH], state = work[`VAR_STATE], home = work[`VAR_HOME];
wire [7:0] block = full_address >> 4;
wire [3:0] at_byte = address[3:0];
wire in_blocks = plane != SYSTEM;

// The sector and the key of the latest AUTH, and whether the reader's token has been right since.
wire [31:0] token, expected_token;
for (n = 0; n < 4; n = n + 1)
    assign {token[8 * n +: 8], expected_token[8 * n +: 8]} = {work[`VAR_REQUEST + 4 + n], work[`VAR_NONCES + 8 + n]};
wire [7:0] argument = work[`VAR_REQUEST + 1];
reg [7:0] trailer, command, state_before;
reg with_key_b, authenticated;
wire takes_key = puts[0];
always @(posedge clk) begin
    if (request_ends) {command, state_before} <= {state >= AWAITING_DATA ? 8'h00 : work[`VAR_REQUEST], state};
    if (takes_key) {trailer, with_key_b, authenticated} <= {`TRAILER_OF(argument), command == AUTH_B, 1'b0};
    else if (send && length == 0) authenticated <= 0;
    else if (send && state_before == AWAITING_TOKEN && token == expected_token) authenticated <= 1;
end

// Only that sector's access bits are kept. A UID has at most 7 bytes.
localparam CELLS = 3;
wire in_access_bits = in_blocks && block == trailer && at_byte >= 6 && at_byte <= 8;
assign shown_cell = full_address == `AT_CONSTANTS ? LAST_BLOCK : full_address == `AT_UID_LENGTH ? any_byte[2:0]
    : in_access_bits ? cells[8 * (at_byte - 6) +: 8] : any_byte;
assign port_data = any_byte;
wire [3:0] c1 = cells[15:12], c2 = cells[19:16], c3 = cells[23:20];
wire well_formed = cells[11:0] == ~{c3, c2, c1};

// Each column of a table is a byte, with a bit for each C1 C2 C3 from 000 up: first for key A, then for key B.
`define ALLOWS(condition, key_a, key_b) (((with_key_b ? key_b : key_a) >> condition) & 1)
wire [2:0] trailer_condition = {c1[3], c2[3], c3[3]};
wire key_b_is_readable = trailer_condition <= 2;
wire key_opens = authenticated && well_formed && !(with_key_b && key_b_is_readable);
wire writes_keys = `ALLOWS(trailer_condition, 8'b0000_0011, 8'b0001_1000);
wire writes_access_bits = `ALLOWS(trailer_condition, 8'b0000_0010, 8'b0010_1000);

// The rights on the block that is accessed, and on the one that waits for its data.
wire [7:0] awaited_block = work[`VAR_BLOCK];
wire [15:0] blocks = {awaited_block, block};
wire [1:0] is_open, readable, writable, may_increment, may_decrement;
for (n = 0; n < 2; n = n + 1) begin : rights
    wire [7:0] at = blocks[8 * n +: 8];
    wire [1:0] group = at < 8'h80 ? at[1:0] : at[3:0] < 5 ? 0 : at[3:0] < 10 ? 1 : 2;
    wire [2:0] condition = {c1[group], c2[group], c3[group]};
    assign is_open[n] = key_opens && `TRAILER_OF(at) == trailer;
    wire is_data = is_open[n] && at != trailer;
    assign readable[n] = is_data && `ALLOWS(condition, 8'b0101_0111, 8'b0111_1111);
    assign writable[n] = is_data && at != 0 && `ALLOWS(condition, 8'b0000_0001, 8'b0101_1001);
    assign may_increment[n] = is_data && at != 0 && `ALLOWS(condition, 8'b0000_0001, 8'b0100_0001);
    assign may_decrement[n] = is_data && at != 0 && `ALLOWS(condition, 8'b0100_0011, 8'b0100_0011);
end
wire in_trailer = is_open[0] && block == trailer, in_key_a = at_byte < 6, in_key_b = at_byte >= 10;

// Writes. A part of a trailer that is closed gets the bytes that it had.
reg [A+7:0] last_read;
always @(posedge clk) if (reads) last_read <= {full_address, shown_cell};
wire is_data_frame = state_before == AWAITING_DATA;
wire holds_no_protected_write = !latch || in_blocks && (command == TRANSFER && may_decrement[0] || is_data_frame && writable[0]
    || is_data_frame && in_trailer && ((in_key_a || in_key_b ? writes_keys : writes_access_bits) || last_read == {full_address, data}));
wire needs_anti_tearing = 0;

// Reads. Selection may read the UID, and AUTH the one key that it names.
wire reads_uid = state_before <= READY2 && full_address < 8;
wire reads_own_key = block == `TRAILER_OF(argument) && (command == AUTH_A && in_key_a || command == AUTH_B && in_key_b);
wire reads_as_allowed = command == READ && (readable[0] || in_trailer && !in_key_a && (!in_key_b || key_b_is_readable))
    || command == INCREMENT && may_increment[0] || (command == DECREMENT || command == RESTORE) && may_decrement[0];
wire holds_no_protected_read = !(reads && in_blocks) || block <= LAST_BLOCK
    && (reads_uid || reads_own_key || in_access_bits && authenticated || reads_as_allowed || is_data_frame && in_trailer);

wire reaches_a_transfer = latch && command == TRANSFER && block == LAST_BLOCK - 1 && with_key_b;
wire reaches_a_new_key = latch && in_trailer && in_key_b && last_read != {full_address, data};
wire reaches_an_authentication = send && state_before == AWAITING_TOKEN && token == expected_token;

// The program's idea of the sector and the key is true, and it has opened no more of a block than the rules do.
wire [2:0] open_parts = work[`VAR_OPEN_PARTS];
wire while_awaiting_data = {plane, work[`VAR_ADDRESS]} == {awaited_block, 4'h0} && (writable[1] && open_parts == 7
    || is_open[1] && awaited_block == trailer && (open_parts & ~{writes_keys, writes_access_bits, writes_keys}) == 0);
wire while_enciphered = trailer <= LAST_BLOCK && trailer == `TRAILER_OF(trailer) && work[`VAR_TRAILER] == trailer
    && work[`VAR_KEY] == (with_key_b ? 8'hF0 : 8'h0F) && (state == AWAITING_TOKEN || authenticated)
    && (state != AWAITING_DATA || while_awaiting_data);
wire [7:0] level_cell = work[`VAR_LEVEL_CELL], uid_left = work[`VAR_UID_LEFT];
wire while_ready = level_cell == 0 && uid_left <= 7 || level_cell == 3 && uid_left <= 4;
wire chip_cleared = 0;
wire assumed = 1;
wire chip_invariant = length <= 19 && state <= AWAITING_OPERAND && home <= HALT
    && (state <= HALT || state > READY2 || while_ready)
    && (state <= HALT || work[`VAR_LAST_BLOCK] == LAST_BLOCK) && (state < AWAITING_TOKEN || while_enciphered);
