// What a command of forthrex-cli is. Its options are plain data, from which come the parser, the
// help, the manual page and the shell completion.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "emu/cli/outputs.hpp"
#include "emu/options/option.hpp"

namespace forthrex::cli {

class Command {
 public:
  Command(std::string name, std::string summary)
      : name_(std::move(name)), summary_(std::move(summary)) {}
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& summary() const { return summary_; }

  virtual Options options() = 0;
  virtual int run() = 0;  // Gives the exit status.

  // Those of its options with Use::kOutput. A command protects the inputs that it finds itself.
  [[nodiscard]] Outputs& outputs() { return outputs_; }

 private:
  Outputs outputs_;
  std::string name_;
  std::string summary_;
};

}  // namespace forthrex::cli
