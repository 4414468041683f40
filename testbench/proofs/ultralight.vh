// The rules of docs/ultralight.md, for the chip whose regions are given. The DES engine may return anything.

localparam PAGES = `LENGTH_BLOCKS / 4, HAS_CIPHER = PAGES == 'h30, DYNAMIC_LOCKS = 'h28, COUNTER = 'h29, KEY = 'h2C;

// Only the cells that a rule looks at are kept: pages 02h and 03h, and 28h to 2Bh.
localparam CELLS = 24;
wire [31:0] static_locks = cells[0 +: 32], dynamic_locks = cells[64 +: 32];
wire [15:0] counter = cells[96 +: 16];
wire [7:0] auth0 = cells[128 +: 8], auth1 = cells[160 +: 8];

wire [7:0] page = full_address >> 2;
wire in_pages = page < PAGES;
assign shown_cell = page >> 1 == 1 ? cells[8 * address[2:0] +: 8]
`ifdef AT_CONSTANTS
    : full_address == `AT_CONSTANTS ? `BYTES_CONSTANTS
`endif
    : page >> 2 == DYNAMIC_LOCKS >> 2 ? cells[64 + 8 * address[3:0] +: 8] : any_byte;
assign port_data = any_byte;

localparam HALT = 1, AWAITING_DATA = 5, AWAITING_TOKEN = 6, READ = 'h30;
wire [7:0] length = work[`VAR_LENGTH], state = work[`VAR_STATE], home = work[`VAR_HOME];

// The token is right if the first triple pass gives its first half XOR RndB'. A pass takes 8 bytes, and then gives 8.
reg [7:0] blocks_put = 0;
reg [63:0] deciphered;
wire [63:0] expected;
`ifdef VAR_RND_B
for (n = 0; n < 8; n = n + 1) assign expected[8 * n +: 8] = work[`VAR_REQUEST + 1 + n] ^ work[`VAR_RND_B + (n + 1) % 8];
`endif
always @(posedge clk)
    if (request_ends) blocks_put <= 0;
    else if (puts[1] && blocks_put < 48) {blocks_put, deciphered} <= {blocks_put + 8'd1, data, deciphered[63:8]};

// The locks, AUTH0 and AUTH1 as they stood at wake-up, and whether the reader has authenticated since.
reg [15:0] static_bits, dynamic_bits;
reg [7:0] auth0_in_force, command;
reg only_writes, authenticated, is_token;
wire wakes = send && length == 0;
always @(posedge clk) begin
    if (wakes) {static_bits, dynamic_bits, auth0_in_force, only_writes} <= {static_locks[31:16], dynamic_locks[15:0], auth0, auth1[0]};
    if (request_ends) {command, is_token} <= {state >= AWAITING_DATA ? 8'h00 : work[`VAR_REQUEST], state == AWAITING_TOKEN};
    if (wakes || puts[1] && !is_token) authenticated <= 0;
    else if (HAS_CIPHER && send && is_token && blocks_put == 48 && deciphered == expected) authenticated <= 1;
end
wire [7:0] guarded_end = !HAS_CIPHER || auth0_in_force > PAGES ? PAGES : auth0_in_force < 3 ? 3 : auth0_in_force;
wire [7:0] guarded_read_end = !HAS_CIPHER ? PAGES : only_writes || guarded_end > KEY ? KEY : guarded_end;
wire [7:0] write_end = authenticated && HAS_CIPHER ? PAGES : guarded_end;
wire [7:0] read_end = authenticated && HAS_CIPHER ? KEY : guarded_read_end;

// Writes.
wire [47:0] locked = {{4{dynamic_bits[15]}}, dynamic_bits[14:12], 1'b0, {4{dynamic_bits[7]}}, {4{dynamic_bits[6]}},
    {4{dynamic_bits[5]}}, {4{dynamic_bits[3]}}, {4{dynamic_bits[2]}}, {4{dynamic_bits[1]}}, static_bits[15:3], 3'b011};
`define WRITABLE(at) (at < write_end && !locked[at])
wire holds_no_protected_write = !latch || `WRITABLE(page);

wire set_only = page == 2 || page == 3 || page == DYNAMIC_LOCKS;
wire needs_anti_tearing = set_only || page == COUNTER;
wire holds_lock_and_otp_bits_never_clear = !(latch && set_only) || (shown_cell & ~data) == 0;

wire [31:0] static_frozen = {{6{static_bits[2]}}, {6{static_bits[1]}}, static_bits[0], 3'b0, 16'hFFFF};
wire [31:0] dynamic_frozen = {16'hFFFF, dynamic_bits[11:8], 4'b0, {3{dynamic_bits[4]}}, 1'b0, {3{dynamic_bits[0]}}, 1'b0};
wire [31:0] frozen = page == 2 ? static_frozen : page == DYNAMIC_LOCKS ? dynamic_frozen : page == COUNTER ? 32'hFFFF0000 : 0;
wire holds_frozen_bits_never_change = !latch || ((shown_cell ^ data) & frozen[8 * address[1:0] +: 8]) == 0;

reg [15:0] next_counter;
for (n = 0; n < 2; n = n + 1)
    always @(posedge clk)
        if (request_ends) next_counter[8 * n +: 8] <= counter[8 * n +: 8];
        else if (latch && full_address == 4 * COUNTER + n) next_counter[8 * n +: 8] <= data;
wire holds_the_counter_never_goes_down = !start || next_counter >= counter;

// Reads. Selection may read the UID, which is the first nine bytes. Only a wake-up reads the key.
wire holds_no_protected_read = !(reads && command == READ && in_pages && full_address > 8) || page < read_end;
wire holds_the_key_stays_secret = !(reads && page >= KEY) || length == 0;

wire reaches_a_lock_write = latch && page == 2 && data != shown_cell;
wire reaches_the_last_page = latch && page == PAGES - 1 && auth0_in_force == 4;

// Once the tag is awake, its copies of the locks are true, and it allows no more than the rules do.
wire [31:0] copied_locks = {work[`VAR_LOCKS + 3], work[`VAR_LOCKS + 2], work[`VAR_LOCKS + 1], work[`VAR_LOCKS]};
wire [7:0] awaited_page = work[`VAR_PAGE];
wire while_awake = copied_locks == {dynamic_bits, static_bits} && work[`VAR_WRITE_END] <= write_end
`ifdef VAR_RND_B
    && work[`VAR_GUARDED_WRITE_END] <= guarded_end && work[`VAR_GUARDED_READ_END] <= guarded_read_end
`endif
    && work[`VAR_READ_END] <= read_end && (state != AWAITING_DATA || `WRITABLE(awaited_page));
wire chip_cleared = 0;
wire assumed = 1;
wire chip_invariant = length <= 20 && state <= AWAITING_DATA + HAS_CIPHER && home <= HALT && plane == 0
    && (state <= HALT || while_awake);
