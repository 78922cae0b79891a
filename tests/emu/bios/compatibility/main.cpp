// Runs cartridges under two BIOS images with the same input, and says which behave the same.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"
#include "tests/emu/bios/compatibility/comparison.hpp"
#include "tests/emu/bios/compatibility/contact_sheet.hpp"

namespace forthrex::compatibility {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kUsage =
    "usage: bios-compatibility --reference BIOS [OPTION...] (FOLDER | CARTRIDGE)...\n"
    "  --candidate BIOS  the BIOS on trial (default: the built-in one)\n"
    "  --steps N         pictures to play of each cartridge (default: 1000)\n"
    "  --seed N          chooses the input (default: 1)\n"
    "  --sheets FOLDER   write contact sheets there\n";

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Options {
  std::string reference;
  std::string candidate;
  std::string sheets;
  unsigned steps = 1000;
  unsigned seed = 1;
  std::vector<std::string> inputs;
};

unsigned parse_number(std::string_view flag, std::string_view text) {
  unsigned number = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, number);
  if (error != std::errc{} || end != last || number == 0) {
    throw UsageError(fmt::format("{} needs a positive number, not '{}'", flag, text));
  }
  return number;
}

Options parse_options(const std::vector<std::string>& words) {
  Options options;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const auto value = [&] {
      if (++i == words.size()) throw UsageError(word + " needs a value");
      return words[i];
    };
    if (word == "--reference") {
      options.reference = value();
    } else if (word == "--candidate") {
      options.candidate = value();
    } else if (word == "--sheets") {
      options.sheets = value();
    } else if (word == "--steps") {
      options.steps = parse_number(word, value());
    } else if (word == "--seed") {
      options.seed = parse_number(word, value());
    } else if (word.starts_with("-")) {
      throw UsageError("unknown option " + word);
    } else {
      options.inputs.push_back(word);
    }
  }
  if (options.reference.empty()) throw UsageError("--reference is required");
  if (options.inputs.empty()) throw UsageError("name a folder or a cartridge");
  return options;
}

bool is_cartridge(const fs::path& path) {
  const std::string extension = host::extension_of(path.string());
  return extension == ".bin" || extension == ".vec" || extension == ".gam" || extension == ".zip";
}

std::vector<fs::path> find_cartridges(const std::vector<std::string>& inputs) {
  std::vector<fs::path> paths;
  for (const std::string& input : inputs) {
    const auto before = std::ssize(paths);
    if (!fs::is_directory(input)) {
      paths.emplace_back(input);
      continue;
    }
    for (const auto& entry : fs::recursive_directory_iterator(input)) {
      if (entry.is_regular_file() && is_cartridge(entry.path())) paths.push_back(entry.path());
    }
    if (std::ssize(paths) == before) throw std::runtime_error(input + ": holds no cartridges");
    std::sort(paths.begin() + before, paths.end());
  }
  return paths;
}

int run(const Options& options) {
  const host::Bytes candidate = host::load_bios(options.candidate);
  const host::Bytes reference = with_artwork_of(candidate, host::load_bios(options.reference));
  const std::vector<fs::path> paths = find_cartridges(options.inputs);
  if (!options.sheets.empty()) fs::create_directories(options.sheets);

  std::size_t running = 0;
  std::size_t same = 0;
  ContactSheet sheet;
  int sheet_number = 0;
  for (const fs::path& path : paths) {
    Comparison result;
    try {
      result = compare(host::load_cartridge(path.string()), reference, candidate, options.steps,
                       options.seed);
    } catch (const host::Error& error) {
      result.difference = error.what();
    }
    const bool good = result.runs && result.difference.empty();
    running += result.runs ? 1 : 0;
    same += good ? 1 : 0;
    const std::string_view bad = result.runs ? "differs" : "fails";
    const std::string note = good && result.blank ? "gives no light or sound" : result.difference;
    fmt::print("{}\t{}\t{}\n", good ? "same" : bad, path.filename().string(), note);
    static_cast<void>(std::fflush(stdout));

    if (options.sheets.empty()) continue;
    sheet.add(path.stem().string(), result);
    if (sheet.full() || &path == &paths.back()) {
      host::write_file(fmt::format("{}/sheet-{:02}.png", options.sheets, ++sheet_number),
                       vector_display::encode_png(sheet.image()));
      sheet = {};
    }
  }
  fmt::print("{} cartridges: {} run under the reference, {} behave the same\n", paths.size(),
             running, same);
  return same == paths.size() ? 0 : 1;
}

}  // namespace
}  // namespace forthrex::compatibility

int main(int argc, char** argv) {
  using namespace forthrex::compatibility;
  try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (std::ranges::find(words, "--help") == words.end()) return run(parse_options(words));
    fmt::print("{}", kUsage);
    return 0;
  } catch (const UsageError& error) {
    fmt::print(stderr, "bios-compatibility: {}\n{}", error.what(), kUsage);
    return 2;
  } catch (const std::exception& error) {
    fmt::print(stderr, "bios-compatibility: {}\n", error.what());
    return 1;
  }
}
