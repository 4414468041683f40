// ISO/IEC 15693-3's t1, for air.v. It runs to the start of the start of frame, whose first part may be quiet.

localparam GRID = 4096, FIRST = 1, LAST = 3, DATA = 2;
wire [13:0] earliest = 4352;
wire final_one = 0;
wire [11:0] phase = core.air.framer.frame_delay.phase;
wire [1:0] part = core.air.modulator.part;

always @* if (active) assert (part == DATA);
