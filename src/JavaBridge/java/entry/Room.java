package metagen.bridge;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A level that is one walled room. It never changes once it is made. */
final class Room {
    private static final int LEAST_SIDE = 3;
    private static final int MOST_FIRST_SIDE = 7;
    private static final int MOST_SIDE = 12;

    private final Tiles tiles;
    private final int width;
    private final char[] inside;

    private Room(Tiles tiles, int width, int height) {
        this.tiles = tiles;
        this.width = width;
        inside = new char[width * height];
        Arrays.fill(inside, tiles.floor);
    }

    /** The avatar and one of every piece, none next to another. */
    static Room withEverything(Tiles tiles) {
        int perRow = (int) Math.ceil(Math.sqrt(tiles.pieces.size() + 1));
        Room room = new Room(tiles, 2 * perRow + 1, 2 * perRow + 1);
        for (int i = 0; i <= tiles.pieces.size(); i++) {
            room.inside[(2 * (i / perRow) + 1) * room.width + 2 * (i % perRow) + 1] = i == 0 ? tiles.avatar : tiles.pieces.get(i - 1);
        }
        return room;
    }

    /** A small room with the avatar and one each of some pieces. */
    static Room drawn(Tiles tiles, Random random) {
        Room room = new Room(tiles, side(random), side(random));
        room.put(tiles.avatar, random);
        double share = 0.3 + random.nextDouble();
        for (char piece : tiles.pieces) {
            if (random.nextDouble() < share) {
                room.put(piece, random);
            }
        }
        return room;
    }

    /** A copy with a new row or column of floor, or one more piece, or one more wall. */
    Room grown(Random random) {
        int choice = random.nextInt(4);
        int newColumn = choice == 0 && width < MOST_SIDE ? random.nextInt(width) : Integer.MAX_VALUE;
        int newRow = choice == 1 && height() < MOST_SIDE ? random.nextInt(height()) : Integer.MAX_VALUE;
        Room room = new Room(tiles, newColumn < width ? width + 1 : width, newRow < height() ? height() + 1 : height());
        for (int i = 0; i < inside.length; i++) {
            int x = i % width;
            int y = i / width;
            room.inside[(y < newRow ? y : y + 1) * room.width + (x < newColumn ? x : x + 1)] = inside[i];
        }
        if (choice == 2 && !tiles.pieces.isEmpty()) {
            room.put(tiles.pieces.get(random.nextInt(tiles.pieces.size())), random);
        } else {
            room.put(tiles.wall, random);
        }
        return room;
    }

    /** A copy in which a piece or the avatar stands elsewhere. */
    Room rearranged(Random random) {
        Room room = new Room(tiles, width, height());
        System.arraycopy(inside, 0, room.inside, 0, inside.length);
        int moved = room.anyTile(false, random);
        room.inside[moved] = tiles.floor;
        room.put(inside[moved], random);
        return room;
    }

    /** How many different pieces it has. */
    long kinds() {
        return new String(inside).chars().distinct().filter(symbol -> tiles.pieces.contains((char) symbol)).count();
    }

    int area() {
        return inside.length;
    }

    @Override
    public String toString() {
        String edge = new String(new char[width + 2]).replace('\0', tiles.wall);
        StringBuilder text = new StringBuilder(edge).append('\n');
        for (int y = 0; y < height(); y++) {
            text.append(tiles.wall).append(inside, y * width, width).append(tiles.wall).append('\n');
        }
        return text.append(edge).toString();
    }

    private static int side(Random random) {
        return LEAST_SIDE + random.nextInt(MOST_FIRST_SIDE - LEAST_SIDE + 1);
    }

    private int height() {
        return inside.length / width;
    }

    private void put(char symbol, Random random) {
        int tile = anyTile(true, random);
        if (tile >= 0) {
            inside[tile] = symbol;
        }
    }

    /** A tile that is floor, or one that is not; -1 if there is none. */
    private int anyTile(boolean isFloor, Random random) {
        int[] found = IntStream.range(0, inside.length).filter(tile -> (inside[tile] == tiles.floor) == isFloor).toArray();
        return found.length == 0 ? -1 : found[random.nextInt(found.length)];
    }
}
