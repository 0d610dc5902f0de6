# The demo at the top of the README. Render it with VHS, with `fant` on the PATH,
# and keep it under 3 MB (gifsicle -O3 with a smaller palette does that).
# tests/demo.rs plays these keys and waits for the text of each "# shows:" line.
Output assets/demo.gif
Require fant
Set Shell bash
Set FontSize 16
Set Width 1240
Set Height 720
Set Padding 10
Set TypingSpeed 40ms

Hide
Type "fant tai20a --seed 1"
Enter
Sleep 500ms
Show
# shows: Pheromone on the iteration-best

# Pheromone builds up, and stagnation resets it.
Sleep 6500ms
# shows: stagnation: r 1 → 2

# Pause, go back to a stagnation reset, and step through the iteration that caused it.
Space
# shows: PAUSED
Sleep 700ms
Type@150ms "g38"
Enter
# shows: iter 38 of
Sleep 1200ms
Type@650ms "...."
# shows: decision 4 of
Enter
Sleep 800ms
Enter
# shows: Stagnation reset: the ant rebuilt the iteration-best
Sleep 2500ms

# Rewind, and ask what would have happened with PFANT and a larger R.
Type "1"
Sleep 400ms
Type@500ms "EE"
# shows: iter 9 of
Type "a"
# shows: switched to PFANT
Sleep 1200ms
Up@200ms 4
# shows: R 10
Sleep 600ms
Type "+"
Space
# shows: ghost
Sleep 4500ms

# Side by side.
Type "c"
# shows: Scoreboard
Type "+"
Sleep 5500ms

Hide
Type "q"
# shows: permutation
