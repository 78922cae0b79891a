#include "emu/inspect/editor/draft.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <utility>

#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/machine/hash.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::string_view kDraftMark = "forthrex-draft 1";

}  // namespace

std::string format_draft(const Draft& draft) {
  return fmt::format("{} {} {} {}\n{}{}{}", kDraftMark, draft.path.size(), draft.base.size(),
                     draft.text.size(), draft.path, draft.base, draft.text);
}

std::optional<Draft> parse_draft(std::string_view bytes) {
  const std::size_t line_end = bytes.find('\n');
  if (!bytes.starts_with(kDraftMark) || line_end == std::string_view::npos) {
    return std::nullopt;
  }
  const char* field = bytes.data() + kDraftMark.size();
  std::string_view rest = bytes.substr(line_end + 1);
  Draft draft;
  for (std::string* part : {&draft.path, &draft.base, &draft.text}) {
    std::size_t size = 0;
    if (*field != ' ') {
      return std::nullopt;
    }
    const auto [end, error] = std::from_chars(field + 1, bytes.data() + line_end, size);
    if (error != std::errc{} || size > rest.size()) {
      return std::nullopt;
    }
    field = end;
    *part = rest.substr(0, size);
    rest.remove_prefix(size);
  }
  return rest.empty() ? std::optional(std::move(draft)) : std::nullopt;
}

std::string companion_file(const std::string& folder, const std::string& path,
                           std::string_view extension) {
  constexpr std::size_t kLongestStem = 40;
  const std::string stem = host::stem_of(path);
  return fmt::format("{}/{}-{:016x}{}", folder, stem.size() <= kLongestStem ? stem : "",
                     hash_bytes(host::bytes_of(path)), extension);
}

std::optional<Draft> read_draft(const std::string& file) {
  try {
    const host::Bytes bytes = host::read_file(file, 64 * host::kMiB);
    return parse_draft(std::string(bytes.begin(), bytes.end()));
  } catch (const host::Error&) {
    return std::nullopt;
  }
}

std::vector<std::string> drafted_files(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (std::filesystem::directory_iterator file(host::native_path(folder), error), end;
       !error && file != end; file.increment(error)) {
    if (const std::optional<Draft> draft = read_draft(host::utf8_path(file->path()))) {
      paths.push_back(draft->path);
    }
  }
  return paths;
}

}  // namespace forthrex::inspect
