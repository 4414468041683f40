// A sequencer that waits is asleep. It has its core's ROM, and every input is free.

module watch (input clk, input reset, input [8:0] events, input [7:0] port_data, input [7:0] eeprom_data);
    wire [7:0] port, puts, strobes, data, address;
    wire access, latch;
    tagcore_controller_sequencer sequencer (
        .clk(clk), .reset(reset), .events(events), .port(port), .port_data(port_data), .puts(puts), .strobes(strobes),
        .data(data), .access(access), .address(address), .eeprom_data(eeprom_data), .latch(latch)
    );
    wire [0:0] reads_rom = sequencer.rom.read;
    wire [0:0] reads_work = sequencer.work.read;
    wire [0:0] writes_work = sequencer.work.write;
    wire [15:0] word = sequencer.rom.read_data;
    wire [7:0] work_byte = sequencer.work.read_data;
    wire [`ROM_BITS-1:0] step = sequencer.step;
    wire [0:0] fetched = sequencer.fetched;
    wire [0:0] pointed = sequencer.pointed;
    wire [0:0] carry = sequencer.carry;
    wire [7:0] port_byte = sequencer.port_byte;

    localparam WAIT = 6'b011101;
    wire asleep = !reset && fetched && word[15:10] == WAIT && (word[8:0] & events) == 0;
    wire [`ROM_BITS+58:0] everything = {step, word, work_byte, port_byte, data, address, port, fetched, pointed, carry};
    reg [`ROM_BITS+58:0] before = 0;
    reg was_asleep = 0;
    always @(posedge clk) {before, was_asleep} <= {everything, asleep};

    always @* begin
        // `access` is what reads the EEPROM.
        if (asleep) no_memory_is_read: assert (!reads_rom && !reads_work && !access);
        if (asleep) nothing_is_set_off: assert (!writes_work && !latch && puts == 0 && strobes == 0);
        if (was_asleep) nothing_toggles: assert (everything == before);
    end
endmodule
