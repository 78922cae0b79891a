// Follows a fact along every path of the code, into calls and out to callers.
#pragma once

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "emu/export/flow/code_map.hpp"

namespace forthrex::exporting::flow {

// What is known so far of the words that are run by their xts.
struct Executions {
  std::map<Address, std::set<Address>> targets;  // By the statement that executes.
  std::set<Address> open;                        // Those statements may run other words too.
  std::set<Address> lost;                        // Those words may be run from anywhere.
};

// There are too many paths to follow.
struct Exhausted {};

class Tracer {
 public:
  Tracer(const CodeMap& map, const Executions& executions) : map_(map), executions_(executions) {}

  // All that can happen to a fact that holds as this statement begins. Throws Exhausted.
  const std::set<Event>& trace(Address at, const Fact& fact);

  // Call it when the executions have grown, and again until unsettled() is false.
  void begin_round();
  // Whether a recursive word has been taken to do less than it does.
  [[nodiscard]] bool unsettled() const { return unsettled_; }

  [[nodiscard]] bool exhausted() const;

 private:
  using Point = std::pair<Address, Fact>;

  // What happens from a point until its procedure returns.
  struct Summary {
    std::set<Event> events;
    std::set<Point> returns;  // Each with the statement that returns.
    int round = 0;
    bool in_progress = false;
    bool used_early = false;
  };

  class Walk;

  const Summary& summary(const Point& start);
  void go_to_callers(const Point& returned, std::vector<Point>& pending, std::set<Event>& events);

  const CodeMap& map_;
  const Executions& executions_;
  std::map<Point, Summary> summaries_;
  std::map<Point, std::set<Event>> traces_;  // Of this round.
  int steps_ = 0;
  int round_ = 1;
  bool unsettled_ = false;
};

}  // namespace forthrex::exporting::flow
