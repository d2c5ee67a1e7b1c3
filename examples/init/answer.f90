! Lets ellcheck ask your functions. It names some functions, sends a CSV table of inputs, and reads
! a column for each function. The program says that it stays alive, so that one process answers many
! tables.
!
! Replace the two samples by calls of your library, in `answer`, and list the same functions in
! ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments.
program adaptor
  use, intrinsic :: ieee_arithmetic, only: ieee_positive_inf, ieee_value
  use, intrinsic :: iso_fortran_env, only: error_unit, output_unit, real64
  implicit none
  character(len=32) :: names(64)
  character(len=512) :: columns, line
  integer :: f, asked, status

  write (*, '(a)') '# ellcheck: stays alive'
  asked = command_argument_count()
  do f = 1, asked
    call get_command_argument(f, names(f))
  end do
  if (asked > 0) call answer_table()
  do while (command_argument_count() == 0)
    read (*, '(a)', iostat=status) line
    if (status /= 0) exit
    asked = 1 + count([(line(f:f) == ' ', f = 1, len_trim(line))])
    read (line, *) names(:asked)
    call answer_table()
  end do

contains

  ! Up to the end of the input, or to a line that starts with "end", which it repeats.
  subroutine answer_table()
    real(real64), allocatable :: row(:)
    read (*, '(a)') columns
    allocate (row(1 + count([(columns(f:f) == ',', f = 1, len(columns))])))
    write (*, '(*(a, :, ","))') (trim(names(f)), f = 1, asked)
    do
      read (*, '(a)', iostat=status) line
      if (status /= 0 .or. line(:3) == 'end') exit
      read (line, *) row
      write (*, '(*(es25.16e3, :, ","))') [(answer(trim(names(f)), row), f = 1, asked)]
    end do
    if (status == 0) write (*, '(a)') trim(line)
    flush (output_unit)
  end subroutine answer_table

  ! `a` holds one row, in the order of `columns`. Pass each number on unchanged.
  real(real64) function answer(name, a)
    character(len=*), intent(in) :: name
    real(real64), intent(in) :: a(:)
    select case (name//'('//trim(columns)//')')
    case ('K(m)')
      answer = sample_k(a(1))
    case ('RC(x,y)')
      answer = sample_rc(a(1), a(2))
    case default
      write (error_unit, '(4a)') 'no ', name, ' of ', trim(columns)
      stop 2
    end select
  end function answer

  ! K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5.
  real(real64) function sample_k(m)
    real(real64), intent(in) :: m
    real(real64) :: means(2)
    integer :: step
    means = [1.0_real64, sqrt(1 - m)]
    do step = 1, 16
      means = [sum(means)/2, product(sqrt(means))]
    end do
    sample_k = acos(-1.0_real64)/(2*means(1))
    if (abs(1 - m) <= 0) sample_k = ieee_value(m, ieee_positive_inf)
  end function sample_k

  ! RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25).
  real(real64) function sample_rc(x, y)
    real(real64), intent(in) :: x, y
    real(real64) :: pair(2)
    integer :: step
    real(real64) :: factor
    pair = [x, y]
    factor = 1
    if (y < 0) then  ! the principal value, DLMF 19.2.20
      pair = [x - y, -y]
      factor = sqrt(x)/sqrt(x - y)
    end if
    do step = 1, 40
      pair = (pair + (2*product(sqrt(pair)) + pair(2)))/4
    end do
    sample_rc = factor/sqrt(pair(2))
    if (abs(y) <= 0 .and. x >= 0) sample_rc = ieee_value(x, ieee_positive_inf)
  end function sample_rc

end program adaptor
