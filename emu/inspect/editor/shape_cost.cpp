#include "emu/inspect/editor/shape_cost.hpp"

#include <fmt/core.h>

#include "emu/bios/bios.hpp"
#include "emu/inspect/forth/inquiry.hpp"
#include "emu/session/forth_runner.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::inspect {

ShapeScales::ShapeScales() : rig_(Machine(builtin_bios(), builtin_forth_cartridge())) {
  // After a few frames of its own a program is a game, and what it draws is no longer noted.
  rig_.session.queue_text("<shape>",
                          "needs vectrex  variable tried\n"
                          ": ready 3 0 do next-frame loop 0 0 move-to ;\n"
                          ": plain tried @ draw ;  : turned tried @ 5 draw-turned ;  : nothing ;");
  rig_.session.close_input();
  host::CapturingTerminal terminal;
  host::run_forth(rig_.machine, rig_.session, terminal);
  forth_ = ForthView::open(rig_.machine);
}

ShapeCost ShapeScales::weigh(const ShapeText& shape) const {
  std::vector<std::string> lines{"shape sample"};
  for (const ShapePoint& point : shape.points) {
    lines.push_back(point.kind == ShapePoint::Kind::kClose
                        ? "close,"
                        : fmt::format("{} {} {}", point.x, point.y,
                                      point.kind == ShapePoint::Kind::kMove ? "move," : "line,"));
  }
  lines.emplace_back("end-shape  here ' sample >body -  sample tried !");
  Inquiry inquiry(rig_, *forth_);
  for (const std::string& line : lines) {
    if (const Answer answer = inquiry.interpret(line); !answer.error.empty()) {
      return {0, 0, 0, answer.error};
    }
  }
  const int bytes = inquiry.stack.empty() ? 0 : inquiry.stack.front();
  const auto time = [&](std::string_view name) -> std::uint64_t {
    const Word* word = forth_->find(name);
    inquiry.interpret("ready");
    return word != nullptr ? inquiry.execute(word->xt).cycles : 0;
  };
  const std::uint64_t overhead = time("nothing");
  return {time("plain") - overhead, time("turned") - overhead, bytes, ""};
}

}  // namespace forthrex::inspect
