// The Forth's terminal, on the standard streams.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "emu/cli/terminal/keyboard.hpp"
#include "emu/cli/terminal/line_editor.hpp"
#include "emu/files/io/text.hpp"
#include "emu/inspect/error_tracer.hpp"
#include "emu/session/forth_runner.hpp"

namespace forthrex::cli {

struct ConsoleOptions {
  bool prompt = false;           // Ctrl-C is the break key, and does not end the program.
  bool input_is_source = false;  // Piped input is decoded as a source file is, not passed as bytes.
  WordNames word_names{};        // For completion at the prompt.
};

class Console : public host::Terminal {
 public:
  Console(ConsoleOptions options, std::function<void(Machine&)> each_frame);

  void print(std::string_view text) override;
  void report(const host::ForthError& error) override;
  void supply(host::ForthSession& session, Machine& machine) override;
  void tick(host::ForthSession& session, Machine& machine) override;

  // Leaves the terminal fit for a message or the shell's prompt.
  void close();

 private:
  std::optional<std::string> read_piped();
  std::optional<std::string> read_line(bool at_prompt);
  void start_line();
  void handle_interrupt(host::ForthSession& session, Machine& machine);

  ConsoleOptions options_;
  std::function<void(Machine&)> each_frame_;
  bool from_terminal_ = input_is_terminal();
  bool to_terminal_ = output_is_terminal();
  std::optional<LineEditor> editor_;
  std::optional<RawKeys> raw_keys_;
  host::TextDecoder decoder_;
  inspect::ErrorTracer tracer_;
  const Machine* machine_ = nullptr;  // As of the last tick.
  std::string shown_;                 // The unfinished line of output.
  bool unflushed_ = false;
};

}  // namespace forthrex::cli
