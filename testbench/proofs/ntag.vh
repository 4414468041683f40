// The rules of docs/ntag.md, for the chip whose regions are given, and for a FAST_READ of at most MOST_PAGES pages.

localparam PAGES = `LENGTH_BLOCKS / 4, CFG0 = PAGES - 4, CFG1 = PAGES - 3, PWD = PAGES - 2, PACK = PAGES - 1;
// The data sheets' dynamic locks, which this proof does not take from the core's constants.
localparam LOCK_BITS = PAGES == 'h29 ? 10 : PAGES == 'h2D ? 12 : PAGES == 'h87 ? 8 : PAGES == 'hE7 ? 14 : 0;
localparam PAGES_A_BIT_LOG = PAGES > 'h2D ? 4 : 1, DYNAMIC_LOCKS = LOCK_BITS ? CFG0 - 1 : -1;
`ifdef AT_COUNTERS
localparam ULTRALIGHT = 1, COUNTERS = `AT_COUNTERS, COUNTER_COUNT = 3, FLAGS = `AT_TEARING_FLAGS;
`else
localparam ULTRALIGHT = 0, COUNTERS = `AT_NFC_COUNTER, COUNTER_COUNT = 1, FLAGS = 0;
`endif
localparam [63:0] CONSTANTS = `BYTES_CONSTANTS;

// Only the cells that a rule looks at are kept. The last four pages keep their bytes unless they are written.
localparam CELLS = 22;
wire [31:0] static_locks = cells[0 +: 32], otp = cells[32 +: 32], dynamic_locks = cells[64 +: 32];
wire [7:0] attempts = cells[96 +: 8];
wire [71:0] counters = cells[104 +: 72];
reg [127:0] last_pages;
reg [3:0] last_pages_latched = 0;
wire [7:0] auth0 = last_pages[24 +: 8], access_byte = last_pages[32 +: 8];
wire [31:0] password = last_pages[64 +: 32];

wire [7:0] page = full_address >> 2;
wire in_pages = page < PAGES, in_counters = full_address >= COUNTERS && full_address < COUNTERS + 3 * COUNTER_COUNT;
wire [3:0] counter_byte = full_address - COUNTERS;
wire [31:0] kept_page = page == 2 ? static_locks : page == 3 ? otp : page == DYNAMIC_LOCKS ? dynamic_locks
    : page == CFG0 ? last_pages[0 +: 32] : page == CFG1 ? last_pages[32 +: 32] : password;
wire set_only = page == 2 || page == 3 || page == DYNAMIC_LOCKS;
assign shown_cell = set_only || page >= CFG0 && page <= PWD ? kept_page[8 * address[1:0] +: 8]
    : full_address == `AT_FAILED_ATTEMPTS ? attempts : in_counters ? counters[8 * counter_byte +: 8]
    : full_address >> 3 == `AT_CONSTANTS >> 3 ? CONSTANTS[8 * address[2:0] +: 8] : any_byte;
assign port_data = any_byte;
for (n = 0; n < 4; n = n + 1)
    always @(posedge clk) begin
        last_pages_latched[n] <= !start && (last_pages_latched[n] || latch && page == CFG0 + n);
        if (start && last_pages_latched[n]) last_pages[32 * n +: 32] <= any_cells[256 + 32 * n +: 32];
    end

localparam HALT = 1, READY1 = 2, READY2 = 3, AWAITING_DATA = 5;
localparam READ = 'h30, FAST_READ = 'h3A, READ_CNT = 'h39, INCR_CNT = 'hA5, PWD_AUTH = 'h1B;
wire [7:0] length = work[`VAR_LENGTH], state = work[`VAR_STATE], home = work[`VAR_HOME];
wire [7:0] first_page = work[`VAR_REQUEST + 1], last_page = work[`VAR_REQUEST + 2];
wire [31:0] guess = {work[`VAR_REQUEST + 4], work[`VAR_REQUEST + 3], work[`VAR_REQUEST + 2], work[`VAR_REQUEST + 1]};
wire assumed = !(length == 5 && work[`VAR_REQUEST] == FAST_READ && last_page >= first_page
    && last_page - first_page >= `MOST_PAGES && last_page < PAGES);

// AUTH0 and PROT as they stood at wake-up, CFGLCK as it stood when the field came, and whether the password was sent.
reg [7:0] auth0_in_force, command;
reg prot_in_force, cfglck_in_force, authenticated, right, was_woken = 0;
wire wakes = send && length == 0;
always @(posedge clk) begin
    if (wakes) {auth0_in_force, prot_in_force, authenticated, was_woken} <= {auth0, access_byte[7], 2'b01};
    if (wakes && !was_woken) cfglck_in_force <= access_byte[6];
    if (request_ends) {command, right} <= {state == AWAITING_DATA ? 8'h00 : work[`VAR_REQUEST], guess == password};
    if (send && command == PWD_AUTH && right && !wakes) authenticated <= 1;
end
wire [7:0] write_end = authenticated || auth0_in_force > PAGES ? PAGES : auth0_in_force;
wire [7:0] read_end = prot_in_force ? write_end : PAGES;

// Writes.
wire [15:0] static_bits = static_locks[31:16], dynamic_bits = dynamic_locks[15:0];
`define LOCKED(at) (at < 2 || at >= 3 && at < 'h10 && static_bits[at[3:0]] || (at == CFG0 || at == CFG1) && cfglck_in_force \
    || LOCK_BITS && at >= 'h10 && at < CFG0 - 1 && dynamic_bits[(at - 8'h10) >> PAGES_A_BIT_LOG])
`define WRITABLE(at) (at < write_end && !`LOCKED(at))
wire [2:0] limit = access_byte[2:0];
wire counts_guess = command == PWD_AUTH && full_address == `AT_FAILED_ATTEMPTS && attempts < limit
    && data == (right ? 0 : attempts + 1);
wire counts_read = !ULTRALIGHT && (command == READ || command == FAST_READ) && in_counters && access_byte[4];
wire increments = ULTRALIGHT && command == INCR_CNT && (in_counters || full_address >= FLAGS && full_address < FLAGS + 3);
wire holds_no_protected_write = !latch || `WRITABLE(page) || counts_guess || counts_read || increments;

wire needs_anti_tearing = set_only || !in_pages && !increments;
wire holds_lock_and_otp_bits_never_clear = !(latch && set_only) || (shown_cell & ~data) == 0;

wire [31:0] static_frozen = {{6{static_bits[2]}}, {6{static_bits[1]}}, static_bits[0], 3'b0, 16'hFFFF};
wire [31:0] dynamic_frozen;
for (n = 0; n < 16; n = n + 1) assign dynamic_frozen[n] = n >= LOCK_BITS || dynamic_locks[16 + n / 2];
for (n = 0; n < 16; n = n + 1) assign dynamic_frozen[16 + n] = n >= LOCK_BITS / 2;
wire [31:0] frozen = page == 2 ? static_frozen : page == DYNAMIC_LOCKS ? dynamic_frozen : 0;
wire holds_frozen_bits_never_change = !latch || ((shown_cell ^ data) & frozen[8 * address[1:0] +: 8]) == 0;

// What the counters are to hold after the write.
reg [71:0] next_counters;
wire [2:0] goes_down;
for (n = 0; n < 9; n = n + 1)
    always @(posedge clk)
        if (request_ends) next_counters[8 * n +: 8] <= counters[8 * n +: 8];
        else if (latch && in_counters && counter_byte == n) next_counters[8 * n +: 8] <= data;
for (n = 0; n < 3; n = n + 1) assign goes_down[n] = next_counters[24 * n +: 24] < counters[24 * n +: 24];
wire holds_counters_never_go_down = !start || goes_down == 0;

// Reads. Selection and the mirror may read the UID, which is the first nine bytes.
wire reads_pages = command == READ || command == FAST_READ;
wire holds_no_protected_read = !reads || !(reads_pages && in_pages && full_address > 8 && page >= read_end
    || command == READ_CNT && in_counters && !ULTRALIGHT && access_byte[3] && !authenticated);
wire holds_the_password_stays_secret = !reads || (page != PWD || command == PWD_AUTH)
    && (page != PACK || command == PWD_AUTH && right);

// Under a limit, nothing is sent between a look at the password and the write that counts it.
reg uncounted = 0, count_latched = 0;
always @(posedge clk) begin
    count_latched <= !start && (count_latched || latch && full_address == `AT_FAILED_ATTEMPTS);
    uncounted <= !(start && count_latched) && (uncounted || reads && page == PWD && limit != 0);
end
wire holds_no_free_guess = !(send && uncounted);

wire reaches_a_lock_write = latch && page == 2 && data != shown_cell;
wire reaches_a_write_with_the_password = latch && page == PWD && auth0_in_force == 4;
wire reaches_a_read_with_the_password = reads && reads_pages && page == CFG0 && auth0_in_force == 4 && prot_in_force;
wire reaches_a_count = latch && in_counters;

// Once the tag is awake, its copies of the constants and of ACCESS are true, and it allows no more than the rules do.
wire [63:0] copied_constants;
for (n = 0; n < 8; n = n + 1) assign copied_constants[8 * n +: 8] = work[`VAR_CONSTANTS + n];
wire [7:0] awaited_page = work[`VAR_PAGE], locked_copy = work[`VAR_CONFIGURATION_LOCKED];
wire [8:0] mirror_end = work[`VAR_MIRROR_START] + work[`VAR_MIRROR_LENGTH];
wire while_awake = was_woken && copied_constants == CONSTANTS && work[`VAR_CFG0_PAGE] == CFG0 && work[`VAR_PWD_PAGE] == PWD
    && work[`VAR_CONFIGURATION + 4] == (ULTRALIGHT ? access_byte & 8'hE7 : access_byte) && mirror_end <= (ULTRALIGHT ? 0 : 21)
    && work[`VAR_WRITE_END] <= write_end && work[`VAR_READ_END] <= read_end && (work[`VAR_AUTHENTICATED] == 0 || authenticated)
    && (state != READY1 && state != READY2 || plane == 0) && (state != AWAITING_DATA || `WRITABLE(awaited_page));
wire [6:0] chip_cleared = {was_woken, uncounted, count_latched, last_pages_latched};
wire chip_invariant = length <= 24 && state <= AWAITING_DATA && home <= HALT
    && !uncounted && !count_latched && last_pages_latched == 0
    && (was_woken ? !cfglck_in_force || locked_copy[6] && access_byte[6] : locked_copy[6]) && (state <= HALT || while_awake);
