using Goban.Platform;
using Goban.Sgf;

namespace Goban.Tests.Sgf;

public class PagedIntsTests
{
    private const int PageInts = 120;

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(64)]
    public void Every_element_keeps_what_was_last_put_there(int pages)
    {
        var random = new Random(pages);
        PagedInts ints = Empty(new TestCard(), pages);
        List<int> model = [];
        while (model.Count < 3 * 64 * PageInts)
        {
            int index = random.Next(8) > 0 ? model.Count : random.Next(model.Count + 1);
            model.AddRange(index == model.Count ? [0] : []);
            ints.Set(index, model[index] = random.Next());
            if (random.Next(4) == 0)
            {
                ints.WriteAhead();
            }
        }

        Assert.Equal(model, model.Select((_, index) => ints.Get(index)));
    }

    [Fact]
    public void After_writing_ahead_new_pages_need_no_card()
    {
        const int Pages = 64;
        var card = new TestCard();
        PagedInts ints = Empty(card, Pages);
        Enumerable.Range(0, Pages * PageInts).ToList().ForEach(index => ints.Set(index, index));
        Enumerable.Range(0, 3).ToList().ForEach(_ => ints.WriteAhead());
        long operations = card.Operations;

        Enumerable.Range(Pages * PageInts, 3 * PageInts).ToList().ForEach(index => ints.Set(index, index));

        Assert.Equal(operations, card.Operations);
        Assert.Equal(7, ints.Get(7));
    }

    private static PagedInts Empty(TestCard card, int pages)
    {
        var ints = new PagedInts(new PageStore(new Card(card, new TestChecksum())), CardPath.Private + "/test.tmp", pages);
        ints.Reset();
        return ints;
    }
}
