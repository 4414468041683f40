// The rules of docs/icode.md, for the chip whose regions are given, and for reads of at most MOST_BLOCKS blocks.

localparam LAST_BLOCK = `LENGTH_BLOCKS / 4 - 1, COUNTER = 'h4F;
localparam [15:0] CONSTANTS = `BYTES_CONSTANTS;
localparam READ = 0, WRITE = 1, PRIVACY = 2, DESTROY = 3, EAS = 4;
// The registers lie together, and the five passwords after them, whether or not this chip has them all.
localparam REGISTERS = `AT_AFI, PASSWORDS = `AT_EAS_PASSWORD - 4 * EAS, REGISTER_COUNT = PASSWORDS + 20 - REGISTERS;
localparam EAS_ID = `AT_PASSWORD_LOCKS + 1, IN_PRIVACY = EAS_ID + 2, DESTROYED = EAS_ID + 3;
localparam POINTER = EAS_ID + 4, CONDITIONS = EAS_ID + 5, PROTECTION_LOCKED = EAS_ID + 6, TOGETHER = EAS_ID + 7;

// Beside those, only the counter is kept, and the lock of any one block.
localparam CELLS = REGISTER_COUNT + 5;
`define CELL(at) cells[8 * ((at) - REGISTERS) +: 8]
wire [31:0] counter = cells[8 * REGISTER_COUNT +: 32];
wire [7:0] watched_lock = cells[8 * REGISTER_COUNT + 32 +: 8];
reg [7:0] watched;
always @(posedge clk) watched <= watched;

wire [7:0] block = full_address >> 2;
wire in_blocks = full_address < `AT_LOCKED_BLOCKS, in_counter = block == COUNTER;
wire in_locks = !in_blocks && full_address < `AT_UID, in_passwords = full_address >= PASSWORDS && full_address < PASSWORDS + 20;
wire [7:0] locked_block = full_address - `AT_LOCKED_BLOCKS, register = full_address - REGISTERS;
wire [2:0] which_password = (full_address - PASSWORDS) >> 2;
assign shown_cell = full_address >= REGISTERS && register < REGISTER_COUNT ? cells[8 * register[5:0] +: 8]
    : full_address >> 1 == `AT_CONSTANTS >> 1 ? CONSTANTS[8 * address[0] +: 8] : in_counter ? counter[8 * address[1:0] +: 8]
    : in_locks && locked_block == watched ? watched_lock : any_byte;
assign port_data = any_byte;

localparam READ_MULTIPLE = 'h23, SECURITY_STATUS = 'h2C, INVENTORY_READ = 'hA0, FAST_INVENTORY_READ = 'hA1;
localparam GET_RANDOM_NUMBER = 'hB2, SET_PASSWORD = 'hB3, DESTROY_COMMAND = 'hB9, ENABLE_PRIVACY = 'hBA;
localparam PARAMETERS = `VAR_REQUEST + 11, INVENTORY_MATCHED = 'hFF;
wire [7:0] request_end = work[`VAR_END], command = work[`VAR_REQUEST + 1];
wire is_lone_eof = request_end == 0;
// A count of blocks is the last parameter, and a mask has at most 8 bytes.
wire [12:0] counts_too_many;
for (n = 0; n < 13; n = n + 1) assign counts_too_many[n] = request_end == PARAMETERS + n + 3 && work[PARAMETERS + n] >= `MOST_BLOCKS;
wire assumed = !(counts_too_many && (command == READ_MULTIPLE || command == SECURITY_STATUS || command >> 1 == INVENTORY_READ >> 1));

// The passwords that this request has right, and those that any request has had right since the field came.
wire [15:0] number = {work[`VAR_NUMBER + 1], work[`VAR_NUMBER]};
wire [39:0] parameters;
for (n = 0; n < 5; n = n + 1) assign parameters[8 * n +: 8] = work[PARAMETERS + n];
wire [4:0] right_now;
for (n = 0; n < 5; n = n + 1) begin : guesses
    wire [31:0] xored = cells[8 * (PASSWORDS - REGISTERS) + 32 * n +: 32] ^ {2{number}};
    wire has_own_command = n == PRIVACY && command == ENABLE_PRIVACY || n == DESTROY && command == DESTROY_COMMAND;
    assign right_now[n] = command == SET_PASSWORD && parameters == {xored, 8'd1 << n} || has_own_command && parameters[31:0] == xored;
end
reg [4:0] given = 0, replaced = 0;
reg guessed_wrong = 0, was_silenced, must_be_silent;
always @(posedge clk) begin
    if (reads && in_passwords) {given, guessed_wrong} <= {given | right_now, guessed_wrong || right_now == 0};
    if (latch && in_passwords) replaced <= replaced | 1 << which_password;
    if (start) {given, replaced} <= {given & ~replaced, 5'b0};
    if (request_ends) was_silenced <= guessed_wrong;
    if (request_ends) must_be_silent <= !is_lone_eof && (guessed_wrong || `CELL(DESTROYED) != 0
        || `CELL(IN_PRIVACY) != 0 && command != GET_RANDOM_NUMBER && command != SET_PASSWORD);
end
wire holds_silence = !(must_be_silent && (send || latch));
wire holds_one_wrong_guess_at_most = !(reads && in_passwords)
    || !was_silenced && (command == SET_PASSWORD || command == DESTROY_COMMAND || command == ENABLE_PRIVACY);

// Blocks.
wire [1:0] counting = `CELL(TOGETHER) != 0 ? {2{given[READ] && given[WRITE]}} : given[1:0];
wire [7:0] conditions = `CELL(CONDITIONS), pointer = `CELL(POINTER);
`define NEEDS(at) (at == COUNTER ? 2'b0 : at < pointer ? conditions[1:0] : conditions[5:4])
`define READABLE(at) (at <= LAST_BLOCK && (`NEEDS(at) & ~counting & 2'b01) == 0)
`define WRITABLE(at) (at <= LAST_BLOCK && (`NEEDS(at) & ~counting) == 0 && (at != watched || watched_lock == 0))
wire holds_no_protected_read = !(reads && in_blocks) || `READABLE(block);

reg [31:0] next_counter;
for (n = 0; n < 4; n = n + 1)
    always @(posedge clk)
        if (request_ends) next_counter[8 * n +: 8] <= counter[8 * n +: 8];
        else if (latch && full_address == 4 * COUNTER + n) next_counter[8 * n +: 8] <= data;
wire counts_up = next_counter == counter + 1 && counter[15:0] != 16'hFFFF && (counter[31:24] == 0 || counting[READ]);
wire holds_the_counter_only_counts_up = !start || next_counter == counter || counts_up || counting[WRITE];

// Registers.
wire [7:0] password_locks = `CELL(`AT_PASSWORD_LOCKS);
wire [4:0] changeable = given & ~password_locks[4:0];
wire may_change_afi = `CELL(`AT_AFI_LOCKED) == 0 && (`CELL(`AT_AFI_PROTECTED) == 0 || given[EAS]);
wire may_change_eas = `CELL(`AT_EAS_LOCKED) == 0 && (`CELL(`AT_EAS_PROTECTED) == 0 || given[EAS]);
wire both_given = given[READ] && given[WRITE];
`define AT(first, count) (full_address >= (first) && full_address < (first) + count)
wire holds_no_protected_write = !latch || in_blocks && `WRITABLE(block)
    || in_locks && `WRITABLE(locked_block) && locked_block != COUNTER
    || `AT(`AT_AFI, 2) && may_change_afi || `AT(`AT_DSFID, 2) && `CELL(`AT_DSFID_LOCKED) == 0
    || (`AT(`AT_EAS, 2) || `AT(EAS_ID, 2)) && may_change_eas || `AT(`AT_EAS_PROTECTED, 2) && given[EAS]
    || `AT(`AT_PASSWORD_LOCKS, 1) && (data & ~password_locks & ~{3'b0, changeable}) == 0
    || `AT(IN_PRIVACY, 1) && given[PRIVACY] || `AT(DESTROYED, 1) && given[DESTROY]
    || `AT(POINTER, 3) && both_given && `CELL(PROTECTION_LOCKED) == 0 || `AT(TOGETHER, 1) && both_given
    || in_passwords && changeable[which_password];
wire is_lock = in_locks || `AT(`AT_AFI_LOCKED, 1) || `AT(`AT_DSFID_LOCKED, 1) || `AT(`AT_EAS_LOCKED, 3) || `AT(DESTROYED, 1)
    || `AT(PROTECTION_LOCKED, 2);
wire holds_lock_and_otp_bits_never_clear = !latch
    || (!is_lock || data == 1) && (!`AT(`AT_PASSWORD_LOCKS, 1) || (password_locks & ~data) == 0);
wire needs_anti_tearing = !in_blocks || in_counter;

wire reaches_a_new_password = latch && in_passwords;
wire reaches_a_read_in_a_later_slot = reads && in_blocks && is_lone_eof;

// The program knows of no password that was not given. An inventory read that waits for its slot has been allowed.
wire [7:0] first_block = work[`VAR_BLOCK], final_block = work[`VAR_FINAL_BLOCK], uid_from = work[`VAR_UID_FROM];
wire awaits_slot = is_lone_eof && work[`VAR_AWAITED_EOFS] != 0 && work[`VAR_RESULT] == INVENTORY_MATCHED && command == INVENTORY_READ;
wire while_awaiting_slot = first_block <= final_block && final_block - first_block < `MOST_BLOCKS
    && `READABLE(first_block) && `READABLE(final_block) && {1'b1, uid_from} >= `AT_UID;
wire [10:0] chip_cleared = {given, replaced, guessed_wrong};
wire chip_invariant = request_end <= 144 && plane == 1 && replaced == 0 && (work[`VAR_GIVEN] & ~{3'b0, given}) == 0
    && (!guessed_wrong || work[`VAR_SILENCED] != 0) && (!awaits_slot || while_awaiting_slot);
