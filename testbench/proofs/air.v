// The `load` pin of a whole core, whose controller may do anything that keeps the contract.
// Every input is free, so ticks, pauses and the field come at any moment.

module watch (input clk, input rst, input tick, input field, input pause, input vcc);
    wire load;
    tagcore core (
`ifdef LIGHTING
        .vcc(vcc),
`endif
        .clk(clk), .rst(rst), .tick(tick), .field(field), .pause(pause), .load(load)
    );
    wire [0:0] reset = core.air.framer.reset;
    wire [5:0] strobes = core.air.strobes;
    wire [6:0] events = core.air.events;
    wire [0:0] hearing = core.air.framer.receiver.hearing;
    wire [0:0] answering = core.air.framer.answering;
    wire deaf = events[1];

    wire kept, finished, listening, ended;
    air_contract contract (clk, reset, {2'b0, strobes}, {1'b0, events}, kept, finished, listening, ended);

    // It defines GRID, FIRST, LAST, `earliest`, `final_one` and `phase`.
    `include "included.vh"

    // The ticks since the one that found the request's last pause over. The pin is looked at two ticks late, as the
    // core must. Whole steps of the grid come off the count before it could overflow.
    reg [13:0] delay = 0;
    reg [1:0] pauses = 0;
    reg timed = 0, after_one = 0;
    always @(posedge clk) if (rst) pauses <= 2'b11; else if (tick) pauses <= {pauses[0], pause};
    always @(posedge clk) if (tick) begin
        delay <= delay + 1 == earliest + 2 * GRID ? earliest + GRID : delay + 1;
        if (pauses[1] && !deaf) {delay, timed, after_one} <= {14'd1, 1'b1, final_one};
    end

    // `load` follows an answer by one tick.
    reg [1:0] answered = 0;
    reg [3:0] fields = 0;
    reg talked_over = 0, was_byte_ready = 0;
    always @(posedge clk) begin
        if (reset) answered <= 0;
        else if (tick) answered <= {answered[0], answering};
        fields <= {fields[2:0], field};
        talked_over <= deaf && (talked_over || pauses[1] && !answering);
        was_byte_ready <= events[0] && !strobes[0] && !strobes[1];
    end

    wire [0:0] listens = core.air.framer.receiver.listening;
    wire [0:0] full = core.air.framer.transmitter.full;
    wire [0:0] active = core.air.framer.transmitter.active;
    wire [0:0] muted = core.air.framer.load_switch.muted;
    wire [2:0] pause_history = core.air.inputs.pause_history;
    wire [$clog2(LAST+1)-1:0] periods = core.air.framer.frame_delay.periods;
    // Up to this count of the core's, ours says which it is.
    localparam KNOWN = LAST < FIRST + 2 ? LAST : FIRST + 2;
    wire [13:0] past_slot = delay - earliest;
    wire [15:0] timer = delay + (FIRST + 1) * GRID + 1 - earliest;

    always @* begin
        assume (kept);

        // The field goes through two flip-flops, and in an NLM001x through a third. `load` is the next.
`ifdef LIGHTING
        no_load_without_a_field: assert (!load || fields[3]);
`else
        no_load_without_a_field: assert (!load || fields[2]);
`endif
        no_load_during_reception: assert (!(load && hearing));
        no_load_outside_an_answer: assert (!load || answered[0]);
        no_load_over_the_reader: assert (!(load && talked_over && answering));
        if (timed && answered == 1) answers_start_on_the_grid: assert (delay >= earliest && past_slot % GRID == 0);
        // program.v counts on this.
        if (was_byte_ready) a_byte_stays_ready: assert (events[0]);

        // The rest ties the core's registers to ours, so that induction goes through.
        assert (pause_history[1:0] == pauses && muted == talked_over && delay < earliest + 2 * GRID);
        assert (periods <= LAST && (!hearing || listens) && listens <= listening && ended <= deaf);
        if (timed) assert (phase == timer % GRID);
        if (timed) assert (timer / GRID >= KNOWN ? periods >= KNOWN : periods == timer / GRID);
        if (full || active || answering) assert (deaf && !finished && ended);
        if (active) assert (answering);
        if (answered[0]) assert (!hearing);
        if (answering) assert (periods >= FIRST && (!timed || delay + 1 >= earliest));
        if (answering && !answered[0]) assert (phase == 0);
    end
endmodule
