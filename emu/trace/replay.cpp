#include "emu/trace/replay.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/files/assemble/assemble_file.hpp"
#include "emu/files/cartridge_file.hpp"
#include "emu/files/io/paths.hpp"
#include "emu/files/screenshot.hpp"
#include "emu/machine/catalogue.hpp"
#include "emu/session/lockup.hpp"
#include "emu/session/state_file.hpp"
#include "emu/trace/evidence.hpp"
#include "emu/trace/player.hpp"
#include "emu/trace/writer.hpp"

namespace forthrex::host::trace {
namespace {

// The program did not do what the trace says.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Adds the trace's line to any fault in using a file that it names.
template <class Use>
auto with_file(const Reader& reader, const NamedFile& file, Use use) {
  try {
    return use(reader.locate(file.name));
  } catch (const std::runtime_error& error) {
    throw reader.error_at(file.line, error.what());
  }
}

Cartridge cartridge_for(const Reader& reader, const ReplayOptions& options) {
  const Setup& setup = reader.setup();
  if (setup.forth) return options.forth();
  if (setup.cartridge.name.empty()) {
    throw Error(reader.path(),
                R"(the trace names nothing to run; add "cartridge FILE" or "forth FILE")");
  }
  return with_file(reader, setup.cartridge, [&](const std::string& path) {
    return extension_of(path) == ".asm"
               ? parse_cartridge(path, assemble_file(path).bytes, setup.kind, Revision::kFirst)
               : load_cartridge(path, setup.kind, Revision::kFirst);
  });
}

Bytes own_bios(const std::string& path) {
  if (extension_of(path) != ".asm") return load_bios(path);
  Bytes bios = assemble_file(path).bytes;
  if (bios.size() != kBiosSize) throw Error(path, "a BIOS must be " + describe_size(kBiosSize));
  return bios;
}

Machine power_on(const Reader& reader, const ReplayOptions& options) {
  const Setup& setup = reader.setup();
  const Bytes bios = options.bios.empty() && !setup.bios.name.empty()
                         ? with_file(reader, setup.bios, own_bios)
                         : load_bios(options.bios, Revision::kFirst);
  Machine machine(bios, cartridge_for(reader, options), kFirstProfile);
  machine.set_controls(detect_needs(machine.cartridge_rom(), Revision::kFirst).controls());
  try {
    if (!setup.eeprom.empty()) machine.load_eeprom(setup.eeprom);
  } catch (const MachineError& error) {
    throw Error(reader.path(), error.what());
  }
  return machine;
}

// Long text is cut down to the part around the first difference.
std::string describe_difference(const Check& expected, const Check& actual) {
  constexpr std::size_t kBefore = 60;
  constexpr std::size_t kShown = 240;
  const auto same = static_cast<std::size_t>(
      std::ranges::mismatch(expected.value, actual.value).in1 - expected.value.begin());
  const bool fits = std::max(expected.value.size(), actual.value.size()) <= kShown;
  const std::size_t from = fits || same < kBefore ? 0 : same - kBefore;
  const auto show = [from](const Check& check) {
    if (check.subject == Check::Subject::kError && check.value.empty())
      return std::string("no error");
    const std::string part = check.value.substr(from, kShown);
    return fmt::format("{}{}{}", from > 0 ? "..." : "", check.holds_text() ? quote(part) : part,
                       from + part.size() < check.value.size() ? "..." : "");
  };
  return fmt::format("\"expect {}\" failed\n  expected {}\n  actual   {}", format_subject(expected),
                     show(expected), show(actual));
}

class Run {
 public:
  Run(const std::string& path, const ReplayOptions& options)
      : options_(options),
        summary_(summarise(path)),
        reader_(path),
        machine_(power_on(reader_, options)) {
    const Setup& setup = reader_.setup();
    if (!setup.state.name.empty()) {
      with_file(reader_, setup.state,
                [this](const std::string& file) { load_state_file(file, machine_, &session_); });
    }
    for (const NamedFile& source : setup.sources) {
      with_file(reader_, source, [this](const std::string& file) { session_.queue_file(file); });
    }
  }

  Result to_end() {
    Player player(machine_, &session_);
    player.start(Reader(reader_.path()));
    player.on_output = [this](const Output& output) { hear(output); };
    player.on_frame = [&] {
      evidence_.add_frame(machine_);
      check_processor();
      options_.on_progress(static_cast<double>(player.line()) /
                           static_cast<double>(summary_.last_line + 1));
    };
    Result result{Verdict::kPassed, "", summary_.checks};
    try {
      while (const std::optional<Event> event = player.play(options_.max_cycles)) judge(*event);
      check_processor();
      if (!player.finished())
        throw Failure(fmt::format("stopped at the limit of {} cycles", options_.max_cycles));
      if (!evidence_.errors().empty()) fail_for(evidence_.errors().front());
    } catch (const Stalled& stalled) {
      result.verdict = Verdict::kFailed;
      result.message = stalled.what() + save_picture();
    } catch (const Failure& failure) {
      result.verdict = Verdict::kFailed;
      result.message = fmt::format("{}:{}: frame {}: {}{}", reader_.path(), player.line(),
                                   machine_.frames(), failure.what(), save_picture());
    }
    if (result.succeeded() && !corrections_.empty()) {
      update_file(reader_.path(), corrections_);
      result.verdict = Verdict::kUpdated;
      result.updated = corrections_.size();
    }
    result.cycles = machine_.cycles();
    result.segments = machine_.segment_count();
    return result;
  }

 private:
  [[noreturn]] static void fail_for(const ForthError& error) {
    std::string text = error.describe();
    if (text.ends_with('\n')) text.pop_back();
    throw Failure("the Forth gave an error that the trace does not expect\n" + text);
  }

  void hear(const Output& output) {
    evidence_.add(output);
    if (output.error && ++errors_ > summary_.expected_errors) fail_for(*output.error);
  }

  void check_processor() const {
    if (!machine_.locked_up()) return;
    throw Failure(
        describe_lockup(machine_, options_.bios.empty() && reader_.setup().bios.name.empty()));
  }

  void judge(const Event& event) {
    const auto& check = std::get<Check>(event.action);
    Finding finding = evidence_.examine(check, machine_);
    if (finding.passed) return;
    if (!options_.update || !finding.can_update)
      throw Failure(describe_difference(check, finding.actual));
    corrections_.push_back({event.place, std::move(finding.actual)});
  }

  [[nodiscard]] std::string save_picture() const {
    if (options_.picture.empty()) return {};
    try {
      make_parent_folder(options_.picture);
      save_screenshot(options_.picture, machine_);
      return "\n  picture  " + options_.picture;
    } catch (const Error& error) {
      return fmt::format("\n  no picture: {}", error.what());
    }
  }

  ReplayOptions options_;
  Summary summary_;
  Reader reader_;
  Machine machine_;
  ForthSession session_{SessionOptions{.prompt = true}};
  Evidence evidence_;
  std::size_t errors_ = 0;
  std::vector<Correction> corrections_;
};

}  // namespace

Result replay(const std::string& path, const ReplayOptions& options) {
  try {
    return Run(path, options).to_end();
  } catch (const Error& error) {
    return {Verdict::kBroken, error.what()};
  }
}

}  // namespace forthrex::host::trace
