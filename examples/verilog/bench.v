// Plays a reader at sensor_tag: stores a reading, wakes the tag, and reads the reading back over the air.
// Times are in clocks, which are carrier periods. A bit lasts 128.

module bench;
  reg clk = 0, rst = 1, field = 0, pause = 0, store = 0;
  wire load, busy;
  always #1 clk = !clk;

  sensor_tag tag (
    .clk(clk), .rst(rst), .field(field), .pause(pause), .load(load), .reading(8'h5A), .store(store), .busy(busy)
  );

  task idle(input integer clocks);
    repeat (clocks) @(negedge clk);
  endtask

  // Modified Miller: a 1 pauses in the middle of its period, and a 0 at its start unless it follows a 1.
  reg previous;
  task send_bit(input value);
    begin
      pause = !value && !previous; idle(32); pause = 0; idle(32);
      pause = value;               idle(32); pause = 0; idle(32);
      previous = value;
    end
  endtask

  // Sends the low `count` bits of `data`, with odd parity after each whole byte, between a start and an end of frame.
  task send(input [31:0] data, input integer count);
    integer n;
    begin
      previous = 0;
      send_bit(0);
      for (n = 0; n < count; n = n + 1) begin
        send_bit(data[n]);
        if (n % 8 == 7) send_bit(~^data[n-:8]);
      end
      send_bit(0);
    end
  endtask

  // Manchester: a 1 has the subcarrier in the first half of its period. Checks an answer's first two bytes.
  task expect_bytes(input [7:0] first, input [7:0] second);
    integer n;
    reg [18:0] bits;
    begin
      @(posedge load) idle(4);
      for (n = 0; n < 19; n = n + 1) begin
        bits[n] = load;
        idle(128);
      end
      $display("the tag answers %h %h", bits[8:1], bits[17:10]);
      if (bits !== {~^second, second, ~^first, first, 1'b1}) $fatal(1, "expected %h %h", first, second);
    end
  endtask

  initial begin
    idle(4); rst = 0; field = 1;
    store = 1; idle(1); store = 0;
    wait (!busy) idle(1000);

    send(8'h26, 7);                          // REQA
    expect_bytes(8'h44, 8'h00); idle(1200);
    send({16'hEE26, 8'h04, 8'h30}, 32);      // read from block 4, and the CRC
    expect_bytes(8'h5A, 8'h00);
    $display("passed");
    $finish;
  end

  initial begin
    idle(30000);
    $fatal(1, "the tag does not answer");
  end
endmodule
