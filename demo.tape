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
# shows: Pheromone on the best so far

# Pheromone builds up, and stagnation resets it.
Sleep 5500ms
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
# shows: Stagnation reset: the ant rebuilt the best so far
Sleep 2500ms

# Rewind, and ask what a larger R would have done.
Type "1"
Sleep 400ms
Type@400ms "EE"
# shows: iter 9 of
Up@150ms 4
# shows: R 10
Type "+"
Space
# shows: ghost
Sleep 3500ms

# A colony: under MAX-MIN Ant System the pheromone starts high, and evaporates.
Type "A"
# shows: Fast Ant System
Sleep 700ms
Type "4"
# shows: only the best deposits
Sleep 1500ms
Enter
Type "r---"
# shows: Choices left for a facility
Sleep 4000ms
Type "+++"
Sleep 3000ms

# Race it against Ant System, over a hundred seeds.
Type "g150"
Enter
# shows: iter 150
Type "c6"
# shows: of such trials
Sleep 3500ms

Hide
Type "q"
# shows: permutation
