// The rules of docs/max66140.md. The SHA-1 engine may return anything.

localparam CELLS = `MEMORY_SIZE;
`define CELL(at) cells[8 * (at) +: 8]
assign shown_cell = address < CELLS ? `CELL(address) : any_byte;
assign port_data = any_byte;
wire assumed = 1;

// The engine takes 64 bytes, each word's last byte first, and then gives 20. A MAC is good if the message held the
// secret, and the request holds those 20. The message's bytes 32 to 39 are then what it signs.
reg [6:0] moved = 0;
reg so_far = 0;
reg [63:0] signed_bytes;
wire [5:0] position = moved ^ 3;
wire [159:0] given;
for (n = 0; n < 20; n = n + 1) assign given[8 * n +: 8] = work[`VAR_REQUEST + 12 + n];
always @(posedge clk)
    if (listen) {moved, so_far} <= 0;
    else if (puts[0]) {moved, so_far} <= 1;
    else if (puts[1]) begin
        moved <= moved + 1;
        if (moved >= 64) so_far <= so_far && data == given[8 * moved[4:0] +: 8];
        else if (position < 4) so_far <= so_far && data == cells[8 * `AT_SECRET + 8 * position[1:0] +: 8];
        else if (position[5:2] == 12) so_far <= so_far && data == cells[8 * (`AT_SECRET + 4) + 8 * position[1:0] +: 8];
        else if (position[5:3] == 4) signed_bytes[8 * position[2:0] +: 8] <= data;
    end
wire authentic = so_far && moved == 84;
wire [7:0] signed_byte = signed_bytes[8 * address[2:0] +: 8];

localparam LOCKED = 'hAA, EPROM = 'h0A;
wire [7:0] block = address >> 3, command = work[`VAR_REQUEST + 1], protection = cells[8 * 'h88 + 8 * block[3:2] +: 8];
`define PROTECTS(value, page) (value[7:4] == 'hA || value[7:4] == 'h5 && page == 3)
wire to_page = block < 'h10 && authentic && !(`PROTECTS(protection, block[3:2]) && protection[block[1:0]])
    && data == (protection == EPROM ? signed_byte & shown_cell : signed_byte);

// AFI, DSFID and their locks have commands of their own, which need no MAC.
wire [7:0] lock = block == 'h11 ? `CELL('h8F) : address == 'h84 ? `CELL('h8D) : address == 'h85 ? `CELL('h8E) : `CELL('h8C);
wire own_command = command >= 'h27 && command <= 'h2A
    && address == (command == 'h27 ? 'h84 : command == 'h28 ? 'h8D : command == 'h29 ? 'h85 : 'h8E);
wire to_page_4 = block[7:1] == 'h10 >> 1 && (data == shown_cell || lock != LOCKED && (own_command || authentic && data == signed_byte));

wire to_secret = (block == `AT_SECRET >> 3 || address == `AT_SECRET_PROTECTION) && command == 'hA0
    && `CELL(`AT_SECRET_PROTECTION) != LOCKED && (`CELL(`AT_SECRET_PROTECTION) != EPROM || moved == 84);
wire to_crc_or_counter = address >= `AT_CRCS && address <= `AT_SECRET_CRC || address >= `AT_COUNTERS && address < CELLS;
wire holds_no_protected_write = !latch || to_page || to_page_4 || to_secret || to_crc_or_counter;

// EPROM mode may give way only to the protection of all four blocks.
wire [7:0] before = shown_cell == EPROM ? 'hAF : shown_cell;
wire loosens = address[2] ? shown_cell == LOCKED : `PROTECTS(before, address[1:0])
    && !(`PROTECTS(data, address[1:0]) && (before[3:0] & ~data[3:0]) == 0 && (before[7:4] == 'hA || data[7:4] == 'h5));
wire holds_lock_and_otp_bits_never_clear = !(latch && block == 'h11 && data != shown_cell && loosens);
wire needs_anti_tearing = block >= 'h10 && !to_crc_or_counter || block < 'h10 && protection == EPROM;

wire reaches_a_lock_write = latch && block == 'h11 && data != shown_cell;
wire reaches_a_write_with_a_mac = latch && to_page;

wire [7:0] chip_cleared = {moved, so_far};
wire chip_invariant = work[`VAR_END] <= 144 && moved == 0;
