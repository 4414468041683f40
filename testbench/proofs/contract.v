// What a microprogram owes the framer and the EEPROM. air.v and eeprom.v assume it, and program.v proves it.

module air_contract (input clk, input reset, input [7:0] strobes, input [7:0] events, output kept,
                     output reg finished = 0, output reg listening = 0, output reg ended = 0);
    wire listen = strobes[0], send = strobes[2];
    // It listens only once it has seen FINISHED, and sends only once it has seen the request end.
    assign kept = (!listen || finished && !send) && (!send || ended);

    always @(posedge clk) begin
        finished <= !reset && !send && (finished || events[5]);
        listening <= !reset && (listen || listening && !events[1]);
        ended <= !reset && !listen && (ended || listening && events[1]);
    end
endmodule

// `cell_number` is any one address.
module eeprom_contract #(parameter A = 8, L = 4) (
    input clk, input powered, input ready, input latch, input [A-1:0] address, input start, input [A-1:0] cell_number,
    output kept, output reg may_latch = 0, output reg [L-1:0] count = 0, output reg named = 0
);
    // It fills the latches only once it has seen EEPROM_READY, leaves one of them empty, and names no cell twice.
    wire names = latch && address == cell_number;
    assign kept = (!latch && !start || may_latch) && !(latch && (start || &count)) && !(names && named);

    always @(posedge clk) begin
        may_latch <= powered && !start && (may_latch || ready);
        count <= may_latch ? count + latch : 0;
        named <= may_latch && (named || names);
    end
endmodule
