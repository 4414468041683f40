// The native loop around one Verilated core. It is compiled after edge.h once for each core, with ENTRY naming the one
// exported function. src/native.rs declares the same structures.

#include <vector>

#include "verilated_save.h"

namespace {

// The caller's `age`, which reaches the core only in the first clock of each period.
constexpr uint32_t AGE = 1u << 4;
// Bits of the harness's `pins` input, beyond those that the caller drives. src/harness.rs wires them up.
constexpr uint32_t NONCE_PUSH = 1u << 6, TICK = 1u << 7, HOST_SELECT = 1u << 8, HOST_WRITE = 1u << 9, TRACE = 1u << 10;
constexpr int HOST_ADDRESS = 11, HOST_DATA = 24;
// A host access that takes longer than this many clocks is taken for a hang.
constexpr int HOST_PATIENCE = 4096;
constexpr uint32_t EVERY_CLOCK = 0, EVERY_SECOND_CLOCK = 1;

// Collects what Verilator's --savable writes: every variable of the model.
class Snapshot final : public VerilatedSerialize {
public:
    std::vector<uint8_t> bytes;
    void flush() override {
        bytes.insert(bytes.end(), m_bufp, m_cp);
        m_cp = m_bufp;
    }
};

struct Instance : Design {
    Snapshot snapshot;
};

// One to three clocks, in a pattern that repeats every 1024 periods.
uint32_t irregular_clocks(uint64_t period) {
    uint32_t mixed = static_cast<uint32_t>(period % 1024) * 0x9E3779B1u;
    mixed = (mixed ^ (mixed >> 15)) * 0x85EBCA6Bu;
    return 1 + (mixed >> 20) % 3;
}

struct Run {
    uint64_t now;
    uint64_t until;
    uint32_t pins;
    uint32_t ticks;
    uint32_t load_edges;
    // `pwm` and `pwm_en` after the last period's first clock, and above them the same after its last.
    uint32_t lamp;
};

void* create() { return new Instance; }

void destroy(void* handle) {
#ifdef COVERAGE_FOLDER
    static std::atomic<int> serial;
    const std::string file = COVERAGE_FOLDER "/" + std::to_string(serial++) + ".dat";
    static_cast<Instance*>(handle)->context.inner.coveragep()->write(file.c_str());
#endif
    delete static_cast<Instance*>(handle);
}

// Runs whole carrier periods up to `until`, and stops after the first one in which `load` moves.
void run(void* handle, Run* request) {
    Instance& core = *static_cast<Instance*>(handle);
    const Run given = *request;
    uint64_t now = given.now;
    uint32_t edges = 0, lamp = 0;
    uint8_t load = core.top.load;
    if (given.ticks == EVERY_CLOCK && now < given.until) {
        // The usual case has a loop of its own, in which the inputs stand still.
        if (core.top.pins != (given.pins | TICK)) core.apply(given.pins | TICK);
        do clk_edge(core.top);
        while (++now < given.until && core.top.load == load);
        edges = core.top.load != load;
        lamp = core.top.lamp;
    }
    for (; now < given.until && !edges; ++now) {
        const uint32_t clocks = given.ticks == EVERY_SECOND_CLOCK ? 2 : irregular_clocks(now);
        for (uint32_t clock = 0; clock < clocks; ++clock) {
            core.clock(clock ? given.pins & ~AGE : given.pins | TICK);
            edges += load != core.top.load;
            load = core.top.load;
            if (!clock) lamp = core.top.lamp;
        }
    }
    request->now = now;
    request->load_edges = edges;
    request->lamp = lamp | core.top.lamp << 2;
}

// Moves bytes through the host port, from address 0 on, with `tick` low. Returns how many were acknowledged.
size_t transfer(void* handle, uint32_t pins, bool write, uint8_t* bytes, size_t length) {
    Instance& core = *static_cast<Instance*>(handle);
    const auto access = [=](size_t address) {
        if (address == length) return pins;
        const uint32_t data = write ? HOST_WRITE | static_cast<uint32_t>(bytes[address]) << HOST_DATA : 0;
        return pins | HOST_SELECT | static_cast<uint32_t>(address) << HOST_ADDRESS | data;
    };
    size_t address = 0;
    core.apply(access(0));
    for (; address < length; ++address) {
        int clocks = 0;
        do clk_edge(core.top);
        while (!core.top.host_ack && ++clocks < HOST_PATIENCE);
        if (!core.top.host_ack) break;
        if (!write) bytes[address] = core.top.host_data_out;
        // A synchronous host sees the acknowledgement at this edge, and lets go only after it.
        core.clock_and_apply(access(address + 1));
    }
    core.clock(pins);
    return address;
}

// Queues a byte of a random number, with `tick` low. Returns whether the queue had room.
bool push_nonce(void* handle, uint32_t pins, uint8_t byte) {
    Instance& core = *static_cast<Instance*>(handle);
    if (core.top.nonce_full) return false;
    core.clock(pins | NONCE_PUSH | static_cast<uint32_t>(byte) << HOST_DATA);
    core.clock(pins);
    return true;
}

const uint32_t* probes(void* handle, size_t* count) {
    Instance& core = *static_cast<Instance*>(handle);
    // The harness copies the probes to its output, without a clock edge.
    core.apply(core.top.pins | TRACE);
    *count = sizeof core.top.probes / sizeof(uint32_t);
    return &core.top.probes[0];
}

const uint8_t* state(void* handle, size_t* length) {
    Instance& core = *static_cast<Instance*>(handle);
#ifdef COVERAGE_FOLDER
    // Verilator cannot save a model that counts. A flat one has its variables in its root, and its counts elsewhere.
    *length = sizeof *core.top.rootp;
    return reinterpret_cast<const uint8_t*>(core.top.rootp);
#else
    Verilated::threadContextp(&core.context.inner);
    core.snapshot.bytes.clear();
    core.snapshot << core.top;
    core.snapshot.flush();
    *length = core.snapshot.bytes.size();
    return core.snapshot.bytes.data();
#endif
}

struct Functions {
    decltype(&::create) create;
    decltype(&::destroy) destroy;
    decltype(&::run) run;
    decltype(&::transfer) transfer;
    decltype(&::push_nonce) push_nonce;
    decltype(&::probes) probes;
    decltype(&::state) state;
};

}  // namespace

extern "C" __attribute__((visibility("default"))) const void* ENTRY() {
    static const Functions functions{create, destroy, run, transfer, push_nonce, probes, state};
    return &functions;
}
