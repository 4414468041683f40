// ISO/IEC 14443-3's frame delay, for air.v.

localparam GRID = 128, FIRST = 9;
`ifdef SLOW_SLOT
localparam LAST = `SLOW_SLOT;
`else
localparam LAST = FIRST;
`endif
wire [13:0] earliest = after_one ? 9 * 128 + 84 : 9 * 128 + 20;
wire [0:0] final_one = core.air.demodulator.late;
wire [6:0] phase = core.air.framer.frame_delay.phase;
wire [0:0] current = core.air.framer.transmitter.current;
wire [3:0] count = core.air.framer.transmitter.count;

always @* begin
    if (timed && answered == 1) answers_start_loaded: assert (load || talked_over || !deaf);
    if (timed && load) the_subcarrier_keeps_to_the_grid: assert (delay >= earliest && past_slot % 16 < 8);

    if (answering && !answered[0]) assert (current);
    if (count >= 8) assert (active);
    if (load) assert (active);
end
