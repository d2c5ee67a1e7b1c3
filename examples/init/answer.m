% Lets ellcheck ask your functions. It names some functions, sends a CSV table of inputs, and reads
% a column for each function. The program says that it stays alive, so that one process answers many
% tables.
%
% Replace the two samples by calls of your library, in `function_for`, and list the same functions in
% ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments.
1;

% K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5.
function value = sample_k(m)
  [a, b] = deal(1, sqrt(1 - m));
  for step = 1:16
    mean = (a + b) / 2;
    b = sqrt(a) * sqrt(b);
    a = mean;
  end
  value = merge(m == 1, Inf, pi / (2 * a));
end

% RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25; 19.2.20 for y < 0).
function value = sample_rc(x, y)
  if y == 0 && x >= 0
    value = Inf;
  elseif y < 0 && x >= 0
    value = sqrt(x) / sqrt(x - y) * sample_rc(x - y, -y);
  else
    pair = [x, y];
    for step = 1:40
      pair = (pair + (2 * prod(sqrt(pair)) + pair(2))) / 4;
    end
    value = 1 / sqrt(pair(2));
  end
end

% By name and columns. Pass each number on unchanged.
function found = function_for(call)
  switch call
    case "K(m)"
      found = @sample_k;
    case "RC(x,y)"
      found = @sample_rc;
    otherwise
      error("no %s", call);
  end
end

% Unlike fgetl, this does not wait for a character of the next line. It is empty at the end.
function line = next_line()
  line = fscanf(stdin, " %[^\n]", "C");
end

% Up to the end of the input, or to a line that starts with "end", which it repeats.
function answer_table(names)
  columns = next_line();
  asked = cellfun(@(name) function_for([name "(" columns ")"]), names, "UniformOutput", false);
  printf("%s\n", strjoin(names, ","));
  while ~isempty(line = next_line()) && ~strncmp(line, "end", 3)
    row = num2cell(sscanf(line, "%f,"));
    for f = 1:numel(asked)
      try
        value = asked{f}(row{:});
      catch
        value = NaN;  % an error at one input must not cost the others their values
      end
      printf("%.17g%s", merge(isreal(value), value, NaN), merge(f < numel(asked), ",", "\n"));
    end
  end
  printf("%s\n", line);
  fflush(stdout);
end

printf("# ellcheck: stays alive\n");
if numel(argv()) > 0
  answer_table(argv()');
end
while ~isempty(line = next_line())
  answer_table(strsplit(line));
end
