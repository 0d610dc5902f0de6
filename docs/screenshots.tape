# The manual's pictures. Render them with VHS from the project's folder, with `fant` on the PATH,
# and make them smaller with pngquant.
Require fant
Set Shell bash
Set FontSize 16
Set Width 1240
Set Height 720
Set Padding 10
Set TypingSpeed 10ms

Type "fant tai20a --seed 1 --paused"
Enter
Sleep 1s
Type "g160"
Enter
Sleep 1s
Screenshot docs/img/overview.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant tai20a --algorithm mmas --seed 1 --paused"
Enter
Sleep 1s
Type "g150"
Enter
Sleep 1s
Screenshot docs/img/colony.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant hospital --seed 1 --paused"
Enter
Sleep 1s
Type "g21"
Enter
Type "2"
Sleep 1s
Screenshot docs/img/pheromone.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant hospital --seed 1 --paused"
Enter
Sleep 1s
Type "g21"
Enter
Type "...."
Sleep 1s
Screenshot docs/img/steps.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant hospital --seed 1 --paused"
Enter
Sleep 1s
Type "g60"
Enter
Type "4b"
Sleep 1s
Screenshot docs/img/map.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant europe --algorithm as --seed 1 --paused"
Enter
Sleep 1s
Type "g12"
Enter
Sleep 1s
Screenshot docs/img/trails.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant tai35a --compare --seed 1 --paused"
Enter
Sleep 1s
Type "g500"
Enter
Sleep 1s
Screenshot docs/img/compare.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant tai20a --algorithm mmas --compare --seed 1 --paused"
Enter
Sleep 1s
Type "g200"
Enter
Type "6"
Sleep 10s
Screenshot docs/img/many-runs.png
Sleep 500ms
Type "q"
Sleep 500ms

Type "fant tai20a --seed 1 --paused"
Enter
Sleep 1s
Type "g400"
Enter
Type "g50"
Enter
Up 4
Type "g300"
Enter
Type "5"
Sleep 1s
Screenshot docs/img/charts.png
Sleep 500ms
Type "q"
Sleep 500ms
