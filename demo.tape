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
Sleep 4500ms
# shows: stagnation: r 1 → 2

# Go back to that reset, and step through the iteration that caused it.
Space
# shows: PAUSED
Sleep 600ms
Type@150ms "g38"
Enter
# shows: iter 38 of
Sleep 900ms
Type@600ms "..."
# shows: decision 3 of
Enter
Sleep 700ms
Enter
# shows: Stagnation reset: the ant rebuilt the best so far
Sleep 2500ms

# Run on, switch to PFANT, and raise R.
Type "1g110"
Enter
# shows: iter 110
Space
Sleep 700ms
Type "a"
# shows: switched to PFANT
Sleep 3000ms
Up@200ms 6
# shows: R 12
Sleep 3500ms

# The travelling salesman, under Ant System: the ants walk, and a haze becomes a tour.
Space
Type "i"
# shows: 40 cities of Europe
Down@60ms 10
Sleep 700ms
Enter
# shows: Pheromone trails
Type "A3"
# shows: every ant deposits
Sleep 700ms
Enter
Type "----"
Space
# shows: 1/s
Sleep 3000ms
Type "++"
Sleep 4500ms
Type "b"
# shows: best so far • city
Sleep 2000ms

Hide
Type "q"
# shows: permutation
