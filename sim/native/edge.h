// Clock edges for the Verilated class MODEL, whose harness has the clocks `clk` and `apply`.
//
// `eval` runs Verilator's whole scheduler, and a clock period takes two calls of it. Where src/verilate.rs has found
// that those two clocks are all that the scheduler would look at, it names their triggers, and an edge is then one call
// of the logic itself. That saves a third of the instructions.

#include <cstdint>

#include "verilated.h"

namespace {

#ifdef CLK_TRIGGER
inline void rise(MODEL& top, bool clk, bool apply) {
    auto* root = top.rootp;
    root->__VnbaTriggered.at(CLK_TRIGGER) = clk;
    root->__VnbaTriggered.at(1 - CLK_TRIGGER) = apply;
    EVAL_NBA(root);
}
#else
inline void rise(MODEL& top, bool clk, bool apply) {
    top.clk = clk;
    top.apply = apply;
    top.eval();
    top.clk = top.apply = 0;
    top.eval();
}
#endif

inline void clk_edge(MODEL& top) { rise(top, true, false); }

struct Context {
    VerilatedContext inner;
    Context() { inner.threads(1); }
};

// A design with a Verilator context of its own, so that any thread may run it.
struct Design {
    Context context;
    MODEL top{&context.inner, "tag"};

    Design() {
        top.clk = top.apply = top.pins = 0;
        top.eval();
    }

    ~Design() {
        Verilated::threadContextp(&context.inner);
        top.final();
    }

    // Hands the design its inputs.
    void apply(uint32_t pins) {
        top.pins = pins;
        rise(top, false, true);
    }

    // One clock with the old inputs, at whose edge they change to `pins`, as they would behind a register.
    void clock_and_apply(uint32_t pins) {
        top.pins = pins;
        rise(top, true, true);
    }

    void clock(uint32_t pins) {
        if (pins != top.pins) apply(pins);
        clk_edge(top);
    }
};

}  // namespace
