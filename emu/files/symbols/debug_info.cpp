#include "emu/files/symbols/debug_info.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <tuple>

#include "emu/files/io/letter_case.hpp"

namespace forthrex::host {
namespace {

template <class T>
void move_to_end(std::vector<T>& to, std::vector<T>& from) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

bool is_end_of_path(std::string_view end, std::string_view path) {
  return path == end || (path.ends_with(end) && path[path.size() - end.size() - 1] == '/');
}

}  // namespace

const DebugSymbol* DebugInfo::find(std::string_view name) const {
  for (const std::string& wanted : {std::string(name), '_' + std::string(name)}) {
    const std::string lower = lower_case(wanted);
    const DebugSymbol* in_other_case = nullptr;
    for (const DebugSymbol& symbol : symbols) {
      if (symbol.name == wanted) return &symbol;
      if (in_other_case == nullptr && symbol.name.size() == lower.size() &&
          lower_case(symbol.name) == lower) {
        in_other_case = &symbol;
      }
    }
    if (in_other_case != nullptr) return in_other_case;
  }
  return nullptr;
}

const DebugLine* DebugInfo::line_at(std::uint16_t address) const {
  const auto after = std::partition_point(
      lines.begin(), lines.end(), [=](const DebugLine& line) { return line.address <= address; });
  if (after == lines.begin()) return nullptr;
  const DebugLine& line = *std::prev(after);
  return address - line.address < line.size ? &line : nullptr;
}

const DebugLine* DebugInfo::find_line(std::string_view file, std::size_t line) const {
  const std::string wanted = lower_case(file);
  const DebugLine* best = nullptr;
  for (const DebugLine& each : lines) {
    if (each.line >= line && (best == nullptr || each.line < best->line) &&
        is_end_of_path(wanted, lower_case(each.file))) {
      best = &each;
    }
  }
  return best;
}

void DebugInfo::merge(DebugInfo more) {
  move_to_end(symbols, more.symbols);
  move_to_end(lines, more.lines);
  move_to_end(files, more.files);
  move_to_end(problems, more.problems);
  std::stable_sort(symbols.begin(), symbols.end(),
                   [](const DebugSymbol& a, const DebugSymbol& b) { return a.kind < b.kind; });
  std::set<std::pair<std::string, std::uint16_t>> seen;
  std::erase_if(symbols, [&seen](const DebugSymbol& symbol) {
    return !seen.emplace(symbol.name, symbol.address).second;
  });
  const auto place = [](const DebugLine& line) { return std::tie(line.address, line.bank); };
  std::stable_sort(lines.begin(), lines.end(),
                   [&](const DebugLine& a, const DebugLine& b) { return place(a) < place(b); });
  lines.erase(
      std::unique(lines.begin(), lines.end(),
                  [&](const DebugLine& a, const DebugLine& b) { return place(a) == place(b); }),
      lines.end());
}

}  // namespace forthrex::host
