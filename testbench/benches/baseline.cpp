// The plainest way to run a core: Verilator's default flags, and an evaluation on each edge of the clock.
// Standard input has the times at which `pause` changes, and then the end. It prints its seconds and the edges of `load`.

#include <chrono>
#include <iostream>
#include <vector>

#include "Vtagcore.h"

int main() {
    std::vector<long> times;
    for (long time; std::cin >> time;) times.push_back(time);
    Vtagcore core;
    core.tick = core.field = 1;
    core.rst = core.pause = core.host_select = 0;

    const auto start = std::chrono::steady_clock::now();
    long now = 0, edges = 0;
    for (const long until : times) {
        for (; now < until; ++now) {
            const bool load = core.load;
            core.clk = 0;
            core.eval();
            core.clk = 1;
            core.eval();
            edges += load != core.load;
        }
        core.pause = !core.pause;
    }
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << ' ' << edges << '\n';
}
