#include "cpu6809/assembler/assembler.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809 {
namespace {

constexpr int kFreePasses = 8;
constexpr int kMaxPasses = 32;

std::string first_changed_symbol(const Assembly& assembly, const assembler::History& history) {
  const auto [now, before] = std::ranges::mismatch(assembly.symbols, history.symbols);
  return (now != assembly.symbols.end() ? now : before)->first;
}

}  // namespace

Assembly assemble(const SourceFile& source, const IncludeReader& read_include) {
  assembler::History history;
  for (int pass = 1;; ++pass) {
    history.may_shrink = pass <= kFreePasses;
    Assembly assembly = assembler::Pass(source, read_include, history).run();
    if (assembly.symbols == history.symbols) return assembly;
    if (pass == kMaxPasses) {
      assembly.errors.push_back(
          {source.name, 1,
           fmt::format("the value of {} never settles", first_changed_symbol(assembly, history)),
           ""});
      return assembly;
    }
    history.symbols = std::move(assembly.symbols);
  }
}

}  // namespace forthrex::cpu6809
