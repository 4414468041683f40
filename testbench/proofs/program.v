// A core's sequencer, with its real ROM and work RAM, among blocks that may do anything. src/formal/explore.rs runs it,
// and says what `place`, `forks`, `at_rest`, `invariant`, `cleared`, `assumed`, `holds_` and `reaches_` mean.
//
// The chip's own file is included below. It sees each latched byte beside the cells as they stand, and says whether the
// chip's page allows it. It must define CELLS, `shown_cell`, `port_data`, `chip_invariant`, `chip_cleared`,
// `needs_anti_tearing` and `assumed`. src/formal.rs lists the macros that give addresses and sizes.

module watch (input clk, input [8:0] any_events, input [7:0] any_byte, input [4095:0] any_cells);
    localparam A = `ADDRESS_BITS, L = `LATCH_BITS;
    wire [8:0] events;
    wire [7:0] strobes, data, address, port, puts, port_data, shown_cell;
    wire access, latch;
    reg [7:0] eeprom_data;
    tagcore_controller_sequencer sequencer (
        .clk(clk), .reset(1'b0), .events(events), .port(port), .port_data(port_data), .strobes(strobes), .data(data),
        .access(access), .address(address), .eeprom_data(eeprom_data), .latch(latch), .puts(puts)
    );
    wire [`ROM_BITS-1:0] step = sequencer.step;
    wire [0:0] fetched = sequencer.fetched;
    wire [0:0] pointed = sequencer.pointed;
    wire [15:0] word = sequencer.rom.read_data;
    wire [0:0] stores = sequencer.work.write;
    wire [7:0] work [0:255] = sequencer.work.words;
    wire listen = strobes[0], take = strobes[1], send = strobes[2], start = strobes[6], anti_tearing = strobes[7];
    wire request_ends = puts[5];
    // The sequencer reads the cell at `full_address`.
    wire reads = access && word[15:12] <= 4 && word[9:8] == 2;

    // The EEPROM's address bits above the sequencer's eight.
    reg [4:0] plane = 0;
    always @(posedge clk) if (puts[6]) plane <= data[4:0];
    wire [A-1:0] full_address = {plane, address};

    // A wait that goes on changes nothing but the carry, so each ends at once here. A test may go either way, but a byte
    // stays ready until it is taken.
    reg byte_ready = 0;
    wire asks = word[15:12] == 7, waits = asks && word[10];
    wire [8:0] awaited = word[1:0] == 3 ? {!any_events[0], any_events[0]} : word[8:0];
    assign events = waits && fetched ? awaited : asks && !fetched ? word[8:0] & (any_events | byte_ready) : 0;
    always @(posedge clk) byte_ready <= !take && !listen && (byte_ready || events[0] && fetched);

    // Calls are followed only so that paths are compared and merged within the same call.
    localparam RETURN = 5'b11001;
    reg [2:0] depth = 0;
    reg [31:0] calls = 0;
    always @(posedge clk)
        if (listen) {depth, calls} <= 0;
        else if (stores && !pointed && address >= `LINKS) {depth, calls} <= {depth + 3'd1, calls[23:0], data};
        else if (access && word[15:11] == RETURN) {depth, calls} <= {depth - 3'd1, calls >> 8};
    wire [`ROM_BITS+36:0] forks = {~depth, calls, step, fetched, pointed};
    wire [`ROM_BITS+52:0] place = {forks, word};
    // It waits for the next byte of a request, or for its end.
    wire at_rest = fetched && word == 16'h7403;

    genvar n;
    `include "included.vh"

    // Nothing is known of the cells after a write.
    reg [8 * CELLS - 1:0] cells;
    reg [A-1:0] cell_number;
    reg must_not_tear = 0;
    always @(posedge clk) begin
        if (start) cells <= any_cells;
        eeprom_data <= shown_cell;
        cell_number <= cell_number;
        must_not_tear <= !start && (must_not_tear || latch && needs_anti_tearing);
    end

    wire holds_the_air_contract, finished, listening, ended;
    air_contract air (clk, 1'b0, strobes, events[7:0], holds_the_air_contract, finished, listening, ended);
    wire holds_the_eeprom_contract, may_latch, named;
    wire [L-1:0] count;
    eeprom_contract #(A, L) eeprom (
        clk, 1'b1, events[7], latch, full_address, start, cell_number, holds_the_eeprom_contract, may_latch, count, named
    );
    wire holds_anti_tearing = !(start && must_not_tear && !anti_tearing);
    wire reaches_a_write = start, reaches_an_answer = send;

    wire [63:0] cleared = {chip_cleared, plane, byte_ready, must_not_tear, finished, listening, ended, may_latch, count, named};
    wire invariant = chip_invariant && (listening || ended) && finished && may_latch && count == 0 && !named && !must_not_tear;
endmodule
