#include "emu/trace/replay.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "emu/files/io/paths.hpp"
#include "emu/files/screenshot.hpp"
#include "emu/session/lockup.hpp"
#include "emu/session/state_file.hpp"
#include "emu/trace/budget.hpp"
#include "emu/trace/evidence.hpp"
#include "emu/trace/likeness.hpp"
#include "emu/trace/player.hpp"
#include "emu/trace/power_on.hpp"
#include "emu/trace/writer.hpp"
#include "vector_display/rasteriser.hpp"

namespace forthrex::host::trace {
namespace {

// The program did not do what the trace says.
struct Failure : std::runtime_error {
  explicit Failure(const std::string& message, std::size_t at_line = 0)
      : std::runtime_error(message), line(at_line) {}

  std::size_t line;  // If it is not that of the event in hand.
};

constexpr const char* kFirstRelease = "0.1.0";

bool is_hash(const Check& check) {
  return (check.subject == Check::Subject::kPicture || check.subject == Check::Subject::kSound) &&
         check.value.size() == kHashDigits;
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
        start_(power_on(reader_, {options.forth, options.bios, options.profile})),
        player_(machine_, &session_, {std::move(start_.symbols), options.find_word}) {
    const Setup& setup = reader_.setup();
    if (!setup.state.name.empty()) {
      with_file(reader_, setup.state,
                [this](const std::string& file) { load_state_file(file, machine_, &session_); });
      if (options.profile) machine_.set_profile(*options.profile);
    }
    for (const NamedFile& source : setup.sources) {
      with_file(reader_, source, [this](const std::string& file) { session_.queue_file(file); });
    }
  }

  Result to_end() {
    player_.start(Reader(reader_.path()));
    player_.on_output = [this](const Output& output) { hear(output); };
    player_.on_frame = [&] {
      evidence_.add_frame(machine_);
      check_processor();
      check_budget(false);
      options_.on_progress(static_cast<double>(player_.line()) /
                           static_cast<double>(summary_.last_line + 1));
    };
    player_.on_screenshot = [this](const std::string& name) {
      const std::string path = reader_.locate_output(name, options_.screenshot_folder);
      make_parent_folder(path);
      save_screenshot(path, machine_);
    };
    Result result{Verdict::kPassed, "", summary_.checks};
    try {
      while (const std::optional<Event> event = player_.play(options_.max_cycles)) judge(*event);
      check_processor();
      if (!player_.finished())
        throw Failure(fmt::format("stopped at the limit of {} cycles", options_.max_cycles));
      check_budget(true);
      if (!evidence_.errors().empty()) fail_for(evidence_.errors().front());
    } catch (const Stalled& stalled) {
      result.verdict = Verdict::kFailed;
      result.message = stalled.what() + save_picture();
    } catch (const Failure& failure) {
      result.verdict = Verdict::kFailed;
      result.message = fmt::format("{}:{}: frame {}: {}{}", reader_.path(),
                                   failure.line != 0 ? failure.line : player_.line(),
                                   machine_.frames(), failure.what(), save_picture());
    }
    if (result.succeeded() && corrections_.size() + new_pictures_.size() > 0) {
      update();
      result.verdict = Verdict::kUpdated;
      result.updated = corrections_.size() + new_pictures_.size();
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

  void check_budget(bool last) const {
    if (!budget_) return;
    if (const auto breach = budget_->breach(last)) throw Failure(*breach, budget_line_);
  }

  void set_budget(const Budget& budget) {
    check_budget(true);
    budget_.reset();
    budget_line_ = player_.line();
    player_.observer = budget.cycles != 0 ? &budget_.emplace(machine_, budget.cycles) : nullptr;
  }

  void judge(const Event& event) {
    if (const auto* budget = std::get_if<Budget>(&event.action)) return set_budget(*budget);
    Check check = std::get<Check>(event.action);
    if (check.subject == Check::Subject::kPictureLike) return judge_likeness(check);
    player_.resolve(check);
    Finding finding = evidence_.examine(check, machine_);
    if (finding.passed) return;
    if (!options_.update || !finding.can_update) {
      throw Failure(describe_difference(check, finding.actual) +
                    (is_hash(check) ? remark_on_release() : ""));
    }
    corrections_.push_back({event.place, std::move(finding.actual)});
  }

  void judge_likeness(const Check& check) {
    const Picture actual = machine_.screen().picture();
    const std::string path = reader_.locate(check.value);
    const NamedFile file{check.value, player_.line()};
    const auto written = new_pictures_.find(path);
    if (written == new_pictures_.end() && !file_exists(path) && !options_.update) {
      throw reader_.error_at(file.line, path + ": there is no such picture; --update writes it");
    }
    if (written != new_pictures_.end() || file_exists(path)) {
      const Picture expected = with_file(reader_, file, [&](const std::string& name) {
        return parse_svg(name, written != new_pictures_.end() ? written->second : read_text(name));
      });
      const double tolerance = vector_display::kScreenWidth * check.tolerance / 10'000.0;
      const Difference difference = compare_pictures(expected, actual, tolerance);
      const bool is_first = compared_.insert(path).second && written == new_pictures_.end();
      if (difference.none()) return;
      // Two checks that share a file cannot both have their way.
      if (!options_.update || !is_first) {
        throw Failure(fmt::format("\"expect picture like {}\" failed\n  {}{}",
                                  format_value(check, 0), difference.describe(),
                                  save_difference(actual, difference)));
      }
    }
    with_file(reader_, file, [&](const std::string&) { return reader_.locate_output(file.name); });
    new_pictures_[path] = vector_display::encode_svg(actual);
  }

  // Only a state carries the Forth that it was made with.
  [[nodiscard]] bool runs_forth_source() const {
    return reader_.setup().forth && reader_.setup().state.name.empty();
  }

  [[nodiscard]] std::string remark_on_release() const {
    const Setup& setup = reader_.setup();
    const std::string maker =
        setup.release.name.empty() && setup.version == 1 ? kFirstRelease : setup.release.name;
    if (!runs_forth_source() || maker.empty() || maker == FORTHREX_VERSION) return {};
    return fmt::format(
        "\n  The hash is from release {}, and this is {}. Another release compiles Forth to other "
        "code,\n  so this may be no fault. --update renews hashes, and \"expect picture like\" "
        "lasts across releases.",
        maker, FORTHREX_VERSION);
  }

  void update() const {
    for (const auto& [path, svg] : new_pictures_) {
      make_parent_folder(path);
      write_file(path, svg);
    }
    if (corrections_.empty()) return;
    const bool new_hash = std::ranges::any_of(
        corrections_, [](const Correction& each) { return is_hash(each.check); });
    update_file(
        reader_.path(), corrections_,
        {new_hash && runs_forth_source() ? FORTHREX_VERSION : "", reader_.setup().release.line});
  }

  [[nodiscard]] std::string save_difference(const Picture& actual,
                                            const Difference& difference) const {
    if (options_.picture.empty()) return {};
    const std::string path = with_extension(options_.picture, ".difference.png");
    try {
      make_parent_folder(path);
      write_file(path, draw_difference(actual, difference));
      return fmt::format("\n  changes  {} (red is missing, green is extra)", path);
    } catch (const Error& error) {
      return fmt::format("\n  no picture of the changes: {}", error.what());
    }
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
  Start start_;
  Machine& machine_ = start_.machine;
  ForthSession session_{SessionOptions{.prompt = true}};
  Player player_;
  Evidence evidence_;
  std::optional<BudgetKeeper> budget_;
  std::size_t budget_line_ = 0;
  std::set<std::string> compared_;
  std::map<std::string, std::string> new_pictures_;  // By path.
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
