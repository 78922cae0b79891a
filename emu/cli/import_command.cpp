#include <fmt/core.h>

#include <algorithm>

#include "emu/cli/commands.hpp"
#include "emu/files/import/import.hpp"
#include "emu/files/io/files.hpp"

namespace forthrex::cli {
namespace {

namespace importing = host::importing;

class ImportCommand : public Command {
 public:
  ImportCommand() : Command("import", "Turn an SVG drawing or a WAV file into Forth source") {}

  Options options() override {
    return {
        required(input_file("INPUT", "The drawing or the sound", input_)),
        output_file("-o,--output", "Write the source here, and not to standard output", output_),
        text("--name", "WORD", "Name the shape or the sample; by default, after the file", name_),
        number("--size", "Make a drawing's longer side so many units; 100 by default", size_, 1,
               importing::kLargestSize),
        number("--lines", "Simplify each shape until it has at most so many lines", lines_, 1,
               importing::kMostLines),
        flag("--split", "Make a shape of each group at the top of the drawing", split_),
        number("--rate", "Give a sample so many levels a second; 8000 by default", rate_,
               importing::kLowestRate, importing::kHighestRate),
    };
  }

  int run() override {
    constexpr std::size_t kLongestName = 48;
    if (name_.size() > kLongestName ||
        std::ranges::any_of(name_, [](unsigned char c) { return c <= ' '; })) {
      throw UsageError(fmt::format("--name takes one word of at most {} characters", kLongestName));
    }
    const importing::Imported imported =
        importing::import_file(input_, host::read_file(input_, 64 * host::kMiB),
                               {name_, static_cast<int>(size_), static_cast<std::size_t>(lines_),
                                split_, static_cast<int>(rate_)});
    if (output_.empty()) {
      fmt::print("{}", imported.source);
    } else {
      host::write_file(output_, imported.source);
    }
    for (const std::string& warning : imported.warnings) fmt::print(stderr, "{}\n", warning);
    return kSuccess;
  }

 private:
  std::string input_;
  std::string output_;
  std::string name_;
  std::uint64_t size_ = importing::ImportOptions{}.size;
  std::uint64_t lines_ = 0;
  std::uint64_t rate_ = importing::ImportOptions{}.rate;
  bool split_ = false;
};

}  // namespace

std::unique_ptr<Command> make_import_command() { return std::make_unique<ImportCommand>(); }

}  // namespace forthrex::cli
