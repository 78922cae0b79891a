#include "emu/files/symbols/formats.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "emu/files/io/paths.hpp"

namespace forthrex::host::symbols {
namespace {

constexpr std::string_view kBlanks = " \t\f\x1A";  // DOS ends a text with $1A.
constexpr std::size_t kMaxComplaints = 5;

// `main.loop` and `.loop`; `loop@` and `1$`; and a compiler's `L12`, `LBB3`, `Lscope1` and `LC0`.
bool is_local_name(std::string_view name) {
  if (name.find_first_of(".@?$") != std::string_view::npos) return true;
  const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
  if (stem.size() == name.size()) return false;
  for (const char* made_up : {"L", "LC", "LBB", "LBE", "LFB", "LFE", "LFBB", "Lscope", "Ltext"}) {
    if (stem == made_up) return true;
  }
  return false;
}

}  // namespace

std::optional<std::uint32_t> parse_number(std::string_view digits, int base) {
  std::uint32_t value = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
  if (error != std::errc{} || end != digits.data() + digits.size()) return std::nullopt;
  return value;
}

std::string_view Scanner::rest() {
  rest_.remove_prefix(std::min(rest_.find_first_not_of(kBlanks), rest_.size()));
  return rest_.substr(0, rest_.find_last_not_of(kBlanks) + 1);
}

bool Scanner::accept(std::string_view text) {
  if (!rest().starts_with(text)) return false;
  rest_.remove_prefix(text.size());
  return true;
}

std::string_view Scanner::word() {
  const std::string_view all = rest();
  const std::string_view found = all.substr(0, all.find_first_of(kBlanks));
  rest_.remove_prefix(found.size());
  return found;
}

std::optional<std::uint32_t> Scanner::number(int base) {
  Scanner ahead = *this;
  const auto value = parse_number(ahead.word(), base);
  if (value) *this = ahead;
  return value;
}

std::optional<std::uint16_t> Scanner::address() {
  Scanner ahead = *this;
  if (!ahead.accept("$")) ahead.accept("0x");
  const auto value = ahead.number(16);
  if (!value || *value > UINT16_MAX) return std::nullopt;
  *this = ahead;
  return static_cast<std::uint16_t>(*value);
}

std::optional<std::string_view> Scanner::up_to(std::string_view end) {
  const std::size_t at = rest().find(end);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view before = Scanner(rest_.substr(0, at)).rest();
  rest_.remove_prefix(at + end.size());
  return before;
}

Reading::Reading(std::string name, std::string_view text) : name_(std::move(name)), rest_(text) {}

bool Reading::advance() {
  if (rest_.empty()) return false;
  line_ = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
  ++number_;
  return true;
}

std::string Reading::beside(std::string_view file) const {
  std::string name(file);
  std::replace(name.begin(), name.end(), '\\', '/');
  // The tool may have run in the folder above, in the current one, or on another computer.
  for (const std::string& path :
       {path_beside(name_, name), path_beside(name_, "../" + name), name}) {
    if (file_exists(path)) return path;
  }
  return path_beside(name_, name.substr(name.rfind('/') + 1));
}

void Reading::add_symbol(std::string_view name, std::uint16_t address, DebugSymbol::Kind kind) {
  if (kind != DebugSymbol::Kind::kEquate && is_local_name(name)) kind = DebugSymbol::Kind::kLocal;
  if (!name.empty()) info.symbols.push_back({std::string(name), address, kind, bank});
}

void Reading::complain(std::string_view cause) {
  if (++complaints_ > kMaxComplaints) return;
  info.problems.push_back(
      fmt::format("{}:{}: {}{}", name_, number_, cause,
                  complaints_ == kMaxComplaints ? " (later faults are not shown)" : ""));
}

}  // namespace forthrex::host::symbols
