#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "emu/cli/commands.hpp"
#include "emu/cli/machine_options.hpp"
#include "emu/cli/test/batch.hpp"
#include "emu/cli/test/junit.hpp"
#include "emu/cli/trace_input.hpp"
#include "emu/files/io/files.hpp"
#include "emu/files/io/native_path.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/trace/reader.hpp"
#include "emu/trace/words.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t kMaxJobs = 1024;

// A folder stands for the traces under it, in order of name.
std::vector<std::string> traces_in(const std::string& path) {
  std::error_code error;
  if (!fs::is_directory(host::native_path(path), error)) return {path};
  std::vector<std::string> traces;
  for (fs::recursive_directory_iterator entry(host::native_path(path), error), end;
       entry != end && !error; entry.increment(error)) {
    std::string name = host::utf8_path(entry->path());
    if (host::extension_of(name) == ".trace") traces.push_back(std::move(name));
  }
  if (error) throw host::Error(path, error.message());
  if (traces.empty()) throw host::Error(path, "the folder holds no .trace file");
  std::ranges::sort(traces);
  return traces;
}

// The trace and the files that it names.
std::vector<std::string> files_of(const std::string& trace) try {
  const host::trace::Reader reader(trace);
  const host::trace::Setup& setup = reader.setup();
  std::vector<host::trace::NamedFile> named = setup.sources;
  named.insert(named.end(), {setup.cartridge, setup.bios, setup.state});
  named.insert(named.end(), setup.symbols.begin(), setup.symbols.end());
  std::vector<std::string> files{trace};
  for (const host::trace::NamedFile& file : named) {
    if (!file.name.empty()) files.push_back(reader.locate(file.name));
  }
  return files;
} catch (const host::Error&) {
  return {trace};  // Replaying it reports the fault.
}

class TestCommand : public Command {
 public:
  TestCommand() : Command("test", "Replay traces and judge their checks") {}

  Options options() override {
    Options options{
        required(texts("TRACE", "FILE", "A .trace file, or a folder of them", paths_)),
        output_file("--junit", "Write the results as JUnit XML", junit_),
        flag("--update", "Rewrite the expected values that differ", batch_.options.update),
        number("-j,--jobs", "How many traces to replay at once (default: one for each processor)",
               jobs_, 1, kMaxJobs),
        {"--shard", "I/N", "Replay only the Ith of every N traces, counting from 1",
         [this](const std::string& value) { take_shard(value); }},
        text("--pictures", "FOLDER",
             "Save screenshots and the pictures of failures here, not beside their traces",
             batch_.picture_folder),
    };
    machine_options_.declare(options);
    return options;
  }

  int run() override {
    // `--junit *.trace` would otherwise write the report over the first trace.
    for (const std::string& report : {junit_, machine_options_.stats}) {
      if (host::extension_of(report) == ".trace") {
        throw UsageError(fmt::format("{} is the name of a trace, not of a report", report));
      }
    }
    std::uint64_t position = 0;
    for (const std::string& path : paths_) {
      for (std::string& trace : traces_in(path)) {
        if (!outputs().empty()) protect_files_of(trace);
        if (position++ % shards_ + 1 == shard_) batch_.paths.push_back(std::move(trace));
      }
    }
    batch_.jobs = static_cast<std::size_t>(jobs_);
    batch_.options.forth = builtin_forth_cartridge;
    batch_.options.find_word = find_forth_word;
    batch_.options.profile = machine_options_.profile;
    batch_.options.screenshot_folder = batch_.picture_folder;
    batch_.options.bios = machine_options_.bios;
    batch_.options.max_cycles = machine_options_.max_cycles;

    const std::vector<Outcome> outcomes = run_batch(batch_);
    host::trace::Result total;
    std::size_t passed = 0;
    for (const Outcome& outcome : outcomes) {
      passed += outcome.result.succeeded() ? 1 : 0;
      total.cycles += outcome.result.cycles;
      total.segments += outcome.result.segments;
    }
    fmt::print("{} passed, {} failed\n", passed, outcomes.size() - passed);
    if (!junit_.empty()) host::write_file(junit_, junit_report(outcomes));
    machine_options_.write_stats(total.cycles, total.segments);
    return passed == outcomes.size() ? kSuccess : kFailure;
  }

 private:
  void protect_files_of(const std::string& trace) {
    for (const std::string& file : files_of(trace)) outputs().protect(file);
  }

  void take_shard(std::string_view value) {
    const std::size_t slash = value.find('/');
    if (slash == std::string_view::npos ||
        !host::trace::parse_digits(value.substr(0, slash), 10, shard_) ||
        !host::trace::parse_digits(value.substr(slash + 1), 10, shards_) || shard_ < 1 ||
        shard_ > shards_) {
      throw UsageError("expected I/N with I from 1 to N, such as 2/4");
    }
  }

  std::vector<std::string> paths_;
  std::string junit_;
  std::uint64_t jobs_ = std::max(std::thread::hardware_concurrency(), 1U);
  std::uint64_t shard_ = 1;
  std::uint64_t shards_ = 1;
  Batch batch_;
  MachineOptions machine_options_;
};

}  // namespace

std::unique_ptr<Command> make_test_command() { return std::make_unique<TestCommand>(); }

}  // namespace forthrex::cli
