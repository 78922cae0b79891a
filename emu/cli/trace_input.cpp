#include "emu/cli/trace_input.hpp"

#include "emu/files/io/paths.hpp"
#include "emu/files/screenshot.hpp"
#include "emu/inspect/program.hpp"
#include "emu/trace/power_on.hpp"

namespace forthrex::cli {

namespace trace = host::trace;

std::optional<trace::Spot> find_forth_word(const Machine& machine, const std::string& name,
                                           trace::Meaning meaning) {
  const inspect::Program program(machine);
  const inspect::Symbol* symbol = program.symbols().find(name);
  if (symbol == nullptr) return std::nullopt;
  if (meaning == trace::Meaning::kData && symbol->data) return trace::Spot{*symbol->data};
  return trace::Spot{symbol->start.address, [start = symbol->start](const Machine& running) {
                       return inspect::is_mapped(running, start);
                     }};
}

void TraceInput::declare(Options& options) {
  options.push_back(
      input_file("--input", "Give the machine the input of this trace", path_, "TRACE"));
}

Profile TraceInput::profile() const {
  return given() ? trace::Reader(path_).setup().profile : Profile{};
}

trace::Player TraceInput::make_player(Machine& machine, host::ForthSession& session,
                                      host::DebugInfo symbols) const {
  if (!given()) return {machine, &session};
  trace::summarise(path_);
  trace::Reader reader(path_);
  trace::Player player(
      machine, &session,
      {trace::named_symbols(reader).value_or(std::move(symbols)), find_forth_word});
  player.on_screenshot = [this, &machine](const std::string& name) {
    const std::string path = trace::Reader(path_).locate_output(name);
    host::make_parent_folder(path);
    host::save_screenshot(path, machine);
  };
  player.start(std::move(reader));
  return player;
}

host::Ending play_forth(trace::Player& player, Machine& machine, host::ForthSession& session,
                        host::Terminal& terminal, const host::RunOptions& options,
                        bool ends_when_idle) {
  bool failed = false;
  player.observer = options.observer;
  player.on_output = [&](const host::Output& output) {
    if (failed) return;
    terminal.print(output.text);
    if (output.error) terminal.report(*output.error);
    failed = output.error.has_value();
  };
  while (machine.cycles() < options.max_cycles) {
    player.run_until(std::min((machine.frames() + 1) * kCyclesPerFrame, options.max_cycles));
    terminal.tick(session, machine);
    if (failed) return host::Ending::kError;
    if (session.exit_status()) return host::Ending::kBye;
    if (machine.locked_up()) return host::Ending::kLockedUp;
    session.service(machine);
    if (ends_when_idle && player.finished() && session.waiting() != host::Waiting::kNothing) {
      return host::Ending::kFinished;
    }
  }
  return host::Ending::kCycleLimit;
}

}  // namespace forthrex::cli
