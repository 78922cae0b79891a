#include "cpu6809/assembler/idioms.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace forthrex::cpu6809::assembler {
namespace {

// A slash parts the instructions.
using Idiom = std::pair<const char*, std::string_view>;

// The 6800's instructions, by the equivalents that Motorola gave.
constexpr Idiom k6800[] = {
    {"aba", "pshs b/adda ,s+"}, {"cba", "pshs b/cmpa ,s+"}, {"sba", "pshs b/suba ,s+"},
    {"clc", "andcc #$FE"},      {"clf", "andcc #$BF"},      {"cli", "andcc #$EF"},
    {"clif", "andcc #$AF"},     {"clv", "andcc #$FD"},      {"sec", "orcc #$01"},
    {"sef", "orcc #$40"},       {"sei", "orcc #$10"},       {"seif", "orcc #$50"},
    {"sev", "orcc #$02"},       {"des", "leas -1,s"},       {"dex", "leax -1,x"},
    {"dey", "leay -1,y"},       {"ins", "leas 1,s"},        {"inx", "leax 1,x"},
    {"iny", "leay 1,y"},        {"tab", "tfr a,b/tsta"},    {"tba", "tfr b,a/tsta"},
    {"tap", "tfr a,cc"},        {"tpa", "tfr cc,a"},        {"tsx", "tfr s,x"},
    {"txs", "tfr x,s"},         {"wai", "cwai #$FF"},
};

constexpr Idiom kOnD[] = {
    {"asrd", "asra/rorb"}, {"clrd", "clra/clrb"}, {"comd", "coma/comb"},
    {"lsld", "lslb/rola"}, {"lsrd", "lsra/rorb"}, {"negd", "coma/comb/addd #1"},
    {"tstd", "std -2,s"},
};

std::vector<Macro> as_macros(std::span<const Idiom> idioms) {
  std::vector<Macro> macros;
  for (auto [name, text] : idioms) {
    Macro& macro = macros.emplace_back(Macro{name});
    while (!text.empty()) {
      macro.lines.push_back(' ' + std::string(text.substr(0, text.find('/'))));
      text.remove_prefix(std::min(macro.lines.back().size(), text.size()));
    }
  }
  return macros;
}

const Macro* find_in(const std::vector<Macro>& macros, std::string_view name) {
  const auto found = std::ranges::find(macros, name, &Macro::name);
  return found != macros.end() ? &*found : nullptr;
}

}  // namespace

const Macro* find_idiom(std::string_view mnemonic, const Rules& rules) {
  static const std::vector<Macro> k6800Macros = as_macros(k6800);
  static const std::vector<Macro> kOnDMacros = as_macros(kOnD);
  const Macro* found = rules.has_6800_instructions ? find_in(k6800Macros, mnemonic) : nullptr;
  return found == nullptr && rules.has_d_instructions ? find_in(kOnDMacros, mnemonic) : found;
}

}  // namespace forthrex::cpu6809::assembler
