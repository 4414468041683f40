// The NLM001x's choice of mode. The field and the supply may come and go at any clock.

module watch (input clk, input rst, input vcc, input in_field, input leave);
    wire nfc, lighting;
    tagcore_accelerator_mode mode (
        .clk(clk), .rst(rst), .vcc(vcc), .in_field(in_field), .leave(leave), .nfc(nfc), .lighting(lighting)
    );
    wire [0:0] supplied = mode.supplied;
    wire [0:0] met_supply = mode.met_supply;

    // Whether the supply, behind its synchroniser, was on when the field came.
    reg was_in_field = 0, came_second = 0;
    always @(posedge clk) begin
        was_in_field <= in_field && !rst;
        if (!was_in_field) came_second <= supplied;
    end

    always @* begin
        if (nfc) a_field_must_come_before_the_supply: assert (was_in_field && !came_second);
        the_modes_exclude_each_other: assert (!(nfc && lighting));
        if (was_in_field && came_second) assert (met_supply);
    end
endmodule
