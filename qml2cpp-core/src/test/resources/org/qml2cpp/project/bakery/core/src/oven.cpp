int heat()
{
    return 0;
}
