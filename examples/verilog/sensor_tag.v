// A design of one's own around the generated core: a sensor whose latest reading any phone can read from block 4.
// `tagcore rtl --chip sle66r01p --name nfc_core -o nfc_core.v` writes the core.

module sensor_tag (
  input  wire       clk,      // 13.56 MHz, from the carrier
  input  wire       rst,
  input  wire       field,    // these three go to the analog front end
  input  wire       pause,
  output wire       load,
  input  wire [7:0] reading,
  input  wire       store,    // high for one clock: keep this reading
  output reg        busy      // high until it is kept
);
  reg [7:0] kept;
  wire      done;

  // The host port wants its request held until it acknowledges.
  always @(posedge clk)
    if (rst || done) busy <= 1'b0;
    else if (store && !busy) {busy, kept} <= {1'b1, reading};

  nfc_core core (
    .clk            (clk),      // the only clock
    .rst            (rst),      // synchronous; the memory survives it
    .tick           (1'b1),     // high for one clk in each carrier period, which here is every clk
    .field          (field),    // a reader's field is present; stays high through pauses; asynchronous
    .pause          (pause),    // the field's envelope is low; asynchronous
    .load           (load),     // switches the load modulator on; registered
    .host_select    (busy),     // asks for an access to the memory; tie it low if there is no host
    .host_write     (1'b1),     // the access is a write
    .host_address   (12'd16),   // a my-d's block n starts at byte 4n
    .host_data_in   (kept),     // the byte to write
    .host_ack       (done),     // high for one clock: the access is over
    .host_data_out  (),         // the byte that was read
    .host_busy      (),         // these three let a host follow the reader; they may stay open
    .host_heard     (),
    .host_heard_data()
  );
endmodule
