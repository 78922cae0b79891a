#include <fmt/core.h>

#include "emu/cli/commands.hpp"
#include "emu/cli/manual.hpp"
#include "emu/files/io/files.hpp"

namespace forthrex::cli {
namespace {

class DescribeCommand : public Command {
 public:
  DescribeCommand() : Command("describe", "Print this program's manual page or shell completion") {}

  Options options() override {
    return {required(text("FORMAT", "FORMAT", "One of man, bash and zsh", format_)),
            text("-o,--output", "FILE", "Write it to this file", output_)};
  }

  int run() override {
    const std::string description = describe(make_commands());
    output_.empty() ? fmt::print("{}", description) : host::write_file(output_, description);
    return kSuccess;
  }

 private:
  [[nodiscard]] std::string describe(const Commands& commands) const {
    if (format_ == "man") return manual_page(commands);
    if (format_ == "bash") return bash_completion(commands);
    if (format_ == "zsh") return zsh_completion(commands);
    throw UsageError(fmt::format("'{}' is not man, bash or zsh", format_));
  }

  std::string format_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> make_describe_command() { return std::make_unique<DescribeCommand>(); }

}  // namespace forthrex::cli
