// Counts the clocks of each minute beside the core's own block, which must add a minute just after the 30th second and
// at no other time.

module watch (input clk, input clear);
    localparam HALF = 30 * 27120000;
    wire [7:0] minutes;
    tagcore_accelerator_operating_time block (.clk(clk), .clear(clear), .hold(1'b0), .age(1'b0), .minutes(minutes));

    reg [30:0] clocks = 0;
    reg [7:0] due = 0;
    always @(posedge clk) begin
        clocks <= clear || clocks == 2 * HALF - 1 ? 0 : clocks + 1;
        if (clear) due <= 0;
        else if (clocks == HALF) due <= due == 239 ? 0 : due + 1;
    end

    wire [29:0] divider = block.divider;
    wire [2:0] age_history = block.age_history;
    wire [0:0] half_over = block.half_over;
    wire [0:0] second_half = block.second_half;
    wire [0:0] minute_due = block.minute_due;
    always @* begin
        a_minute_is_60_x_27_120_000_clocks: assert (minutes == due);

        // The rest ties the block's registers to ours, so that induction goes through.
        assert (clocks < 2 * HALF && due < 240 && age_history == 0);
        assert (second_half == (clocks >= HALF) && minute_due == (clocks == HALF));
        assert (divider == (second_half ? clocks - HALF : clocks) && half_over == (divider == HALF - 1));
    end
endmodule
