#include "emu/learn/threading/walk_text.hpp"

#include <fmt/core.h>

#include "emu/learn/threading/narration.hpp"

namespace forthrex::learn {

std::string diagram_text(const Diagram& diagram) {
  std::string text =
      fmt::format("{}: {}, {} bytes\n", diagram.name,
                  kModelWords.at(static_cast<std::size_t>(diagram.model)), diagram.bytes);
  for (const Box& box : diagram.boxes) {
    text += fmt::format("  {}  {}{}\n", inspect::hex(box.address),
                        box.cell ? inspect::hex(*box.cell) + "  " : "", box.label);
  }
  return text;
}

std::string step_text(std::size_t number, const WalkStep& step) {
  std::string returns;
  for (const ReturnCell& cell : step.returns) {
    returns += return_cell_text(cell) + " ";
  }
  const std::string data = !step.data ? "?" : cells_text(*step.data);
  const std::string registers =
      step.ip && step.w ? fmt::format("IP={} W={}", inspect::hex(*step.ip), inspect::hex(*step.w))
                        : "PC=" + inspect::hex(step.pc);
  return fmt::format("{:3}  {}: {}\n     {:16}  data ( {}{})  return ( {})  cycles +{}={}\n",
                     number, step.title, step.sentence, registers, data, data.empty() ? "" : " ",
                     returns, step.cycles, step.total_cycles);
}

std::string comparison_text(const Study& study) {
  std::string listings;
  std::string table = fmt::format("{:19}  {:>5}  {:>7}\n", "model", "bytes", "cycles");
  for (std::size_t model = 0; const Walk& walk : study.walks) {
    const bool exists = !walk.steps.empty();
    listings += exists ? diagram_text(walk.diagram()) + "\n" : "";
    table += fmt::format("{:19}  {:>5}  {:>7}{}{}\n", kModelWords.at(model++),
                         exists ? std::to_string(walk.diagram().bytes) : "-",
                         walk.cycles ? std::to_string(*walk.cycles) : "-",
                         walk.remark.empty() ? "" : "  ", walk.remark);
  }
  return listings + table;
}

}  // namespace forthrex::learn
