// The EEPROM with its real write time, under any use that keeps the contract. Power goes and comes at any clock, and a
// host reads at any clock.

module watch (
    input clk, input tick, input powered, input slot, input read, input latch, input start, input anti_tearing,
    input [7:0] low_address, input set_plane, input [7:0] data, input host_select, input [11:0] host_address
);
    localparam A = `ADDRESS_BITS;
    wire ready;
    tagcore_controller_eeprom eeprom (
        .clk(clk), .tick(tick), .powered(powered), .slot(slot), .read(read), .address(low_address), .latch(latch),
        .set_plane(set_plane), .data_in(data), .start(start), .anti_tearing(anti_tearing), .ready(ready),
        .host_select(host_select), .host_write(1'b0), .host_address(host_address), .host_data(8'd0)
    );
    wire [A-1:0] address = eeprom.chip_address;
    wire [0:0] reads_cells = eeprom.cells.read;
    wire [0:0] reads_latches = eeprom.latches.read;
    wire [0:0] write = eeprom.cells.write;
    wire [A-1:0] write_address = eeprom.cells.write_address;
    wire [7:0] write_data = eeprom.cells.write_data;

    localparam IDLE = 0, PREPARE = 1, ERASED = 2, HALF_WRITTEN = 3, WRITTEN = 4, TORN = 5, RECOVER = 6;
    wire [2:0] step = eeprom.step;
    wire [0:0] started = eeprom.started.value;
    wire [0:0] backed_up = eeprom.backed_up;
    wire [0:0] cut = eeprom.cut;
    wire [0:0] sweeping = eeprom.sweeping;
    wire [0:0] entry_read = eeprom.entry_read;
    wire [3:0] entry = eeprom.entry;
    wire [3:0] latched = eeprom.latched;
    wire [A+7:0] entry_shown = eeprom.latches.read_data;
    wire [A+7:0] entries [0:15] = eeprom.latches.words;

    // A write is over when `ready` returns.
    reg was_ready = 1, guarded = 0, lost_power = 0;
    wire over = ready && !was_ready;
    always @(posedge clk) begin
        was_ready <= ready;
        guarded <= start && powered ? anti_tearing : guarded && !over;
        lost_power <= !powered || lost_power && !over;
    end
    wire emptied = !was_ready && !started && latched == 0;
    wire damaging = step == ERASED || step == HALF_WRITTEN || step == TORN || sweeping;
    wire last_sweep = sweeping && (step == WRITTEN || step == RECOVER);
    wire [3:0] swept = entry - entry_read;

    // Any two cells.
    wire [1:0] is_old, is_new;
    genvar n, i;
    for (n = 0; n < 2; n = n + 1) begin : watched
        (* anyconst *) wire [A-1:0] number;
        (* anyconst *) wire [7:0] first_value;
        wire kept, may_latch, named_so_far;
        wire [3:0] count;
        eeprom_contract #(A, 4) contract (
            clk, powered, ready, latch, address, start, number, kept, may_latch, count, named_so_far
        );

        // Both are kept as differences from the first value, which the solver chooses.
        reg [7:0] value_change = 0, old_change = 0, new_value = 0;
        wire [7:0] value = first_value ^ value_change, old_value = first_value ^ old_change;
        reg named = 0;
        reg [3:0] place = 0;
        always @(posedge clk) begin
            if (write && write_address == number) value_change <= write_data ^ first_value;
            if (over) {named, old_change} <= {1'b0, value_change};
            if (latch && address == number) {named, new_value, place} <= {1'b1, data, count};
        end
        assign is_old[n] = value == old_value;
        assign is_new[n] = !named || value == new_value;
        wire steady = `STEADY_BITS != 0 && (number & `STEADY_BITS) == `STEADY_BITS;

        always @* begin
            assume (kept);
            // Only a latched cell changes. A steady one is never seen between its two values.
            assert (named || is_old[n]);
            if (steady) assert (is_old[n] || is_new[n]);

            // The rest ties the block's registers to ours, so that induction goes through.
            if (may_latch) assert (ready && was_ready && count == latched && named_so_far == named);
            if (ready && !may_latch) assert (latched == 0 && (over || !named));
            if (!emptied && !damaging) assert (is_old[n]);
            if (!emptied && named) assert (place < latched && entries[place] == {number, new_value});
            if (last_sweep && place < swept) assert (is_new[n]);
            if (entry_read) assert (entry_shown == entries[swept]);
        end
        for (i = 0; i <= 15; i = i + 1) begin : others
            always @* if (i < latched && entries[i][A+7:8] == number) assert (named && place == i);
        end
    end

    always @* begin
        if (!read && !host_select && !started) an_unused_eeprom_is_not_read: assert (!reads_cells && !reads_latches);
        if (over && guarded) anti_tearing_leaves_all_old_or_all_new: assert (&is_old || &is_new);
        if (over && !lost_power) an_untorn_write_leaves_all_new: assert (&is_new);

        if (emptied && guarded) assert (&is_old || &is_new);
        if (emptied && !lost_power) assert (&is_new);
        assert (step <= RECOVER && entry_read <= sweeping);
        if (sweeping) assert (entry <= latched && entry_read == (entry != 0) && step >= ERASED && step != TORN);
        if (damaging || step == PREPARE) assert (started && !was_ready);
        if (started) assert (backed_up == guarded);
        if (step == TORN || step == RECOVER) assert (backed_up && lost_power && (cut || step == TORN));
        if (step == RECOVER && !sweeping) assert (emptied);
        if (cut) assert (lost_power);
        if (was_ready && !started) assert (!guarded);
        if (!was_ready && !started && !cut) assert (latched == 0);
    end
endmodule
