#include "emu/session/source_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/files/io/paths.hpp"
#include "emu/files/io/text.hpp"

namespace forthrex::host {
namespace {

constexpr std::size_t kMaxSources = 4096;

}  // namespace

SharedSource read_source(const std::string& path) { return make_source(path, read_text(path)); }

SharedSource make_source(const std::string& name, std::string_view text) {
  const std::string decoded = decode_text(bytes_of(text));
  const std::size_t ends = std::ranges::count(decoded, '\n');
  if (ends + (decoded.ends_with('\n') ? 0 : 1) > kMaxSourceLines) {
    throw Error(name, fmt::format("the source is over the limit of {} lines", kMaxSourceLines));
  }
  return std::make_shared<const Source>(Source{name, canonical_path(name), split_lines(decoded)});
}

std::uint16_t SourceTable::install(SharedSource source) {
  std::size_t index = 0;
  while (index < sources_.size() && sources_[index]->key != source->key) ++index;
  if (index == kMaxSources) {
    throw Error(source->name, fmt::format("a run can read at most {} files", kMaxSources));
  }
  if (index == sources_.size()) sources_.emplace_back();
  sources_[index] = std::move(source);
  return static_cast<std::uint16_t>(index + 1);
}

std::vector<std::string> SourceTable::places(const std::string& name, std::uint16_t from,
                                             const std::string& folder) const {
  std::vector<std::string> paths;
  if (const Source* includer = find(from)) paths.push_back(path_beside(includer->name, name));
  paths.push_back(name);
  if (!folder.empty()) paths.push_back(path_beside(folder + '/', name));
  return paths;
}

std::uint16_t SourceTable::open(const std::string& name, std::uint16_t from,
                                const std::string& folder) {
  if (name.empty() || name.find('\0') != std::string::npos) return 0;
  for (const std::string& path : places(name, from, folder)) {
    const auto provided = provided_.find(canonical_path(path));
    if (provided != provided_.end()) return install(provided->second);
    if (file_exists(path)) return install(read_source(path));
  }
  return 0;
}

std::size_t SourceTable::footprint() const {
  constexpr std::size_t kMapNode = 128;
  return sources_.size() * sizeof(SharedSource) + provided_.size() * kMapNode;
}

const Source* SourceTable::find(std::uint16_t number) const {
  return number >= 1 && number <= sources_.size() ? sources_[number - 1].get() : nullptr;
}

}  // namespace forthrex::host
