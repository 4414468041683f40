// The PWM generator. Its high time may change at any clock, and it may be stopped at any clock.

module watch (input clk, input stop, input [7:0] data, input set_low_byte, input set_period, input set_high_time);
    wire level, enable;
    tagcore_accelerator_generator generator (
        .clk(clk), .stop(stop), .data(data), .set_low_byte(set_low_byte), .set_period(set_period),
        .set_high_time(set_high_time), .level(level), .enable(enable)
    );

    // What was asked for. A high time takes two clocks to reach the pin.
    reg [7:0] low_byte = 0;
    reg [14:0] last_clock = 0;
    reg [15:0] asked = 0, asked_before = 0, width = 0;
    reg begun = 0;
    // The clocks into the period, at the pins.
    reg [14:0] position = 0;
    reg was_high = 0;
    wire period_ends = !enable || position == last_clock;
    always @(posedge clk) begin
        if (set_low_byte) low_byte <= data;
        if (set_period) last_clock <= {data[6:0], low_byte};
        if (set_high_time) asked <= {data, low_byte};
        begun <= !stop && (begun || set_high_time);
        asked_before <= asked;
        position <= period_ends ? 0 : position + 1;
        if (period_ends) width <= asked_before;
        was_high <= level;
    end

    wire [7:0] its_low_byte = generator.low_byte;
    wire [14:0] its_last_clock = generator.last_clock;
    wire [15:0] high_time = generator.high_time;
    wire [15:0] threshold = generator.threshold;
    wire [14:0] elapsed = generator.elapsed;
    wire [0:0] running = generator.running;
    wire [0:0] counting = generator.counting;
    always @* begin
        // Lighting mode sets the period once, before the first high time.
        assume (!(set_period && begun));

        low_while_disabled: assert (enable || !level);
        if (level && !was_high) rises_only_as_a_period_starts: assert (position == 0);
        if (enable) each_period_has_one_whole_high_time: assert (level == (position < width));

        // The rest ties the block's registers to ours, so that induction goes through.
        assert (its_low_byte == low_byte && its_last_clock == last_clock && high_time == asked && running == begun);
        assert (enable <= counting && counting <= running);
        if (enable) assert (position <= last_clock);
        if (counting) assert (elapsed == (period_ends ? 0 : position + 1) && threshold == (period_ends ? asked_before : width));
    end
endmodule
